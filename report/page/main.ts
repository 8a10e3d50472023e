/** The script of the HTML page. The page is complete without it, so it adds its own controls. */
import { followAddress } from './address.ts';
import { offerDownloads } from './downloads.ts';
import { linkWithIndex } from './index-link.ts';
import { offerReferences } from './reference-choice.ts';
import { pointOutScrolling } from './scrolling.ts';
import { makeSortable, sortAsInAddress } from './sorting.ts';

function addControls(root: ParentNode): void {
  for (const figure of root.querySelectorAll('figure')) {
    makeSortable(figure);
    offerDownloads(figure);
    pointOutScrolling(figure);
  }
}

addControls(document);
linkWithIndex();
const compareAsInAddress = offerReferences(addControls);
followAddress(() => {
  compareAsInAddress();
  sortAsInAddress();
});
