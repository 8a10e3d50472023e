// N functions in a row, each of which calls both its neighbours and uses a variable of its own. Every one needs all N
// variables, which reach it one call at a time, whatever the order in which the equations are applied.
//
//   let xi = i * unit
//       fi up = if up == 1 then f(i+1) 1 else i * xi + f(i-1) 0
//   in f1 1
import { int, lam, letIn } from 'thunkbench';
import { add, call, generator, ifEqual, times } from './squares.ts';

export default generator('ladder', (numbers) => {
  const variables = numbers.map((i) => ({ name: `x${i}`, value: times(i, 'unit') }));
  const functions = numbers.map((i) => {
    const climb = i < numbers.length ? call(`f${i + 1}`, int(1)) : call(`f${i}`, int(0));
    const descend = add(times(i, `x${i}`), i > 1 ? call(`f${i - 1}`, int(0)) : int(0));
    return { name: `f${i}`, value: lam(['up'], ifEqual('up', 1, climb, descend)) };
  });
  return letIn(variables, letIn(functions, call('f1', int(1)), true));
});
