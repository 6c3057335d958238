import { execFileSync, spawnSync } from 'node:child_process';

export const NO_IGRAPH = 'Rscript with the igraph package is not installed';

export const hasIgraph = () =>
  spawnSync('Rscript', ['-e', 'quit(status = !nzchar(system.file(package = "igraph")))']).status === 0;

const SCRIPT = `
  graph <- igraph::read_graph(commandArgs(TRUE), format = "graphml")
  stopifnot(igraph::is_directed(graph))
  ends <- igraph::as_edgelist(graph, names = FALSE) - 1
  writeLines(igraph::V(graph)$name, useBytes = TRUE)
  writeLines(c("", sprintf("%d %d %.17g", ends[, 1], ends[, 2], igraph::E(graph)$weight)))`;

/** The nodes' names, and each link as [resource, consumer, weight], as R sees them in a GraphML file. */
export function readWithIgraph(file) {
  const output = execFileSync('Rscript', ['-e', SCRIPT.trim().replaceAll('\n', ';'), file], { encoding: 'utf8' });
  const [nodes, lines] = output
    .replaceAll('\r', '')
    .trimEnd()
    .split('\n\n')
    .map((part) => part.split('\n'));
  const links = lines
    .map((line) => line.split(' ').map(Number))
    .map(([from, to, weight]) => [nodes[from], nodes[to], weight]);
  return { nodes, links };
}
