import { cluster, stratify, treemap } from "d3-hierarchy";
import { answer } from "./answer.js";

/** Pairs of a parent and a size, for the nodes from 1 on. Node 0 is the root. */
function tree(pairs) {
  const rows = [{ id: "0", size: 0 }];
  for (let at = 0; at < pairs.length; at += 2) {
    rows.push({ id: `${rows.length}`, parentId: `${pairs[at]}`, size: pairs[at + 1] });
  }
  return stratify()(rows).sum((row) => row.size);
}

function byNumber(root) {
  return root
    .descendants()
    .slice(1)
    .sort((a, b) => a.id - b.id);
}

answer({
  treemap(width, height, ...pairs) {
    const root = tree(pairs).sort((a, b) => b.value - a.value);
    treemap().size([width, height])(root);
    return byNumber(root).flatMap((node) => [node.x0, node.y0, node.x1, node.y1]);
  },
  cluster(...pairs) {
    return byNumber(cluster()(tree(pairs))).flatMap((node) => [node.x, node.y]);
  },
});
