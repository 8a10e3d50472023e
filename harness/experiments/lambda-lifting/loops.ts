// N loops through one function, as the paper's Figure 1 has two. Each needs one of that function's variables, but all
// lie in one strongly connected component.
//
//   let f k u = let xi = i * u
//                   gi j = i * xi + f (j + 1) 1
//               in if k == 1 then g1 k else if k == 2 then g2 k ... else 0
//   in f 1 unit
import { type Expr, int, lam, letIn, variable } from 'thunkbench';
import { add, call, generator, ifEqual, times } from './squares.ts';

export default generator('loops', (numbers) => {
  const variables = numbers.map((i) => ({ name: `x${i}`, value: times(i, 'u') }));
  const again = call('f', add(variable('j'), int(1)), int(1));
  const loops = numbers.map((i) => ({ name: `g${i}`, value: lam(['j'], add(times(i, `x${i}`), again)) }));
  const choice = numbers.reduceRight<Expr>((rest, i) => ifEqual('k', i, call(`g${i}`, variable('k')), rest), int(0));
  const f = lam(['k', 'u'], letIn(variables, letIn(loops, choice)));
  return letIn([{ name: 'f', value: f }], call('f', int(1), variable('unit')), true);
});
