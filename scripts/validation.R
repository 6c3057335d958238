# The tables and the figure of docs/validation.md, from the three experiments of a Four islands project.
# Rscript scripts/validation.R PROJECT FIGURE.png
arguments <- commandArgs(trailingOnly = TRUE)
factors <- c(
  genetic_variability = "Genetic variability restriction",
  connectance = "Animal connectance",
  island_distance = "Gap between islands (cells)"
)

read_experiment <- function(name) {
  runs <- read.csv(file.path(arguments[1], "experiments", name, "summary.csv"))
  stopifnot(runs$status %in% c("finished", "extinct"))
  cbind(level = runs[[4]], runs)
}
experiments <- lapply(setNames(nm = names(factors)), read_experiment)

mean_and_se <- function(values) sprintf("%.2f ± %.2f", mean(values), sd(values) / sqrt(length(values)))
row <- function(...) cat("|", paste(c(...), collapse = " | "), "|\n")

row("Factor", "Level", "Runs", "Species alive", "Hunters", "Grazers")
for (name in names(factors)) {
  for (runs in split(experiments[[name]], experiments[[name]]$level)) {
    row(factors[name], runs$level[1], nrow(runs), sapply(runs[c("speciesAlive", "huntersAlive", "grazersAlive")], mean_and_se))
  }
}

cat("\n")
row("Factor", "Step", "Change in species alive", "95% interval")
for (name in names(factors)) {
  alive <- split(experiments[[name]]$speciesAlive, experiments[[name]]$level)
  for (step in seq_along(alive)[-1]) {
    welch <- t.test(alive[[step]], alive[[step - 1]])
    row(
      factors[name], paste(names(alive)[step - 1], "to", names(alive)[step]),
      sprintf("%+.2f", -diff(welch$estimate)), paste(sprintf("%+.2f", welch$conf.int), collapse = " to ")
    )
  }
}

png(arguments[2], width = 1800, height = 640, res = 190)
par(mfrow = c(1, 3), mar = c(4.2, 4.2, 0.8, 0.8), las = 1, bty = "l", cex = 0.75)
for (name in names(factors)) {
  runs <- experiments[[name]]
  alive <- split(runs$speciesAlive, runs$level)
  places <- seq_along(alive)
  intervals <- sapply(alive, function(values) t.test(values)$conf.int)
  # Runs with the same result stand in a row.
  rank <- ave(runs$run, runs$level, runs$speciesAlive, FUN = seq_along)
  plot(
    as.integer(factor(runs$level)) + length(places) * (0.012 + 0.018 * rank), runs$speciesAlive,
    xlim = c(0.7, length(places) + 0.9), ylim = c(0, 20), xaxt = "n",
    xlab = factors[name], ylab = "Species alive on day 200", pch = 16, cex = 0.55, col = "#8fbcb0"
  )
  axis(1, places, names(alive))
  arrows(places, intervals[1, ], places, intervals[2, ], angle = 90, code = 3, length = 0.03, col = "#1c6b58")
  lines(places, sapply(alive, mean), type = "o", pch = 16, col = "#1c6b58")
}
invisible(dev.off())
