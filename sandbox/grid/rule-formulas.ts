import {
  FormulaDependencyTree,
  FormulaDependencyTreeType,
  FormulaDependencyTreeVirtual,
} from "@univerjs/preset-sheets-core";

/**
 * Univer takes the formula of a conditional format for a cell of its sheet. So whatever reads that cell is calculated
 * again with the format, which can be every formula there is, and in a circle.
 */
export function keepRulesOutOfCells(): void {
  for (const { prototype } of [FormulaDependencyTree, FormulaDependencyTreeVirtual]) {
    const { toRTreeItem, inRangeData } = prototype;
    prototype.toRTreeItem = function (this: FormulaDependencyTree) {
      return this.type === FormulaDependencyTreeType.OTHER_FORMULA ? [] : toRTreeItem.call(this);
    };
    prototype.inRangeData = function (this: FormulaDependencyTree, range) {
      return this.type !== FormulaDependencyTreeType.OTHER_FORMULA && inRangeData.call(this, range);
    };
  }
}
