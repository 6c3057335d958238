# The tables and the figure of docs/validation.md, from the experiments of a Four islands and a Woodland project.
# Rscript scripts/validation.R FOUR_ISLANDS WOODLAND FIGURE.png
arguments <- commandArgs(trailingOnly = TRUE)
factors <- c(
  genetic_variability = "Genetic variability restriction",
  connectance = "Animal connectance",
  island_distance = "Gap (cells), all roam",
  island_distance_hunters = "Gap (cells), hunters roam"
)

read_experiment <- function(name, project = arguments[1]) {
  runs <- read.csv(file.path(project, "experiments", name, "summary.csv"))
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

cat("\n")
row("Who roams", "Gap", "Crossings by hunters", "Crossings by grazers")
for (name in c("island_distance", "island_distance_hunters")) {
  for (runs in split(experiments[[name]], experiments[[name]]$level)) {
    row(factors[name], runs$level[1], sprintf("%.1f", colMeans(runs[c("hunterCrossings", "grazerCrossings")])))
  }
}

# Woodland: each species' mean number of eggs and animals over some days, in a treatment and in its paired control.
mean_numbers <- function(name, runs, days) {
  sapply(runs, function(run) {
    daily <- read.delim(file.path(arguments[2], "experiments", name, "runs", run, "extendedDailySummary.txt"))
    species <- sub("_0$", "", grep("_0$", names(daily), value = TRUE))
    sapply(species, function(one) sum(daily[daily$day %in% days, paste0(one, c("_0", "_1", "_4"))]) / length(days))
  })
}
paired_effect <- function(name, control, treated, days) {
  runs <- read_experiment(name, arguments[2])
  treatment <- (runs$run - 1) %% sum(runs$replicate == 1) + 1
  before <- mean_numbers(name, runs$run[treatment == control], days)
  after <- mean_numbers(name, runs$run[treatment == treated], days)
  changes <- sapply(rownames(before), function(one) {
    test <- t.test(after[one, ], before[one, ], paired = TRUE)
    shares <- pmax(-100, 100 * c(test$estimate, test$conf.int) / mean(before[one, ]))
    sprintf("%+.0f (%+.0f to %+.0f)", shares[1], shares[2], shares[3])
  })
  alive <- runs$speciesAlive[treatment == treated]
  c(changes, "Species alive" = sprintf("%d to %d", min(alive), max(alive)))
}
effects <- cbind(
  "Hunters removed" = paired_effect("loss_of_hunters", 1, 2, 366:730),
  "Drought" = paired_effect("summer_drought", 1, 2, 480:510)
)
cat("\n")
row("Change, %", colnames(effects))
for (one in rownames(effects)) row(one, effects[one, ])

rescue <- read_experiment("can_evolution_keep_up", arguments[2])
evolves <- as.logical(rescue$level)
cat("\n")
row("Species", "Without heredity", "With heredity", "Days gained")
for (column in grep("_extinctionDay$", names(rescue), value = TRUE)) {
  days <- split(rescue[[column]], evolves)
  test <- t.test(days$`TRUE`, days$`FALSE`, paired = TRUE)
  row(
    sub("_extinctionDay$", "", column), sprintf("%.0f", sapply(days, mean)),
    sprintf("%+.0f (%+.0f to %+.0f)", test$estimate, test$conf.int[1], test$conf.int[2])
  )
}

png(arguments[3], width = 2100, height = 640, res = 200)
par(mfrow = c(1, 4), mar = c(4.2, 4.2, 0.8, 0.8), las = 1, bty = "l", cex = 0.75)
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
  axis(1, places, names(alive), gap.axis = 0, cex.axis = 0.9)
  arrows(places, intervals[1, ], places, intervals[2, ], angle = 90, code = 3, length = 0.03, col = "#1c6b58")
  lines(places, sapply(alive, mean), type = "o", pch = 16, col = "#1c6b58")
}
invisible(dev.off())
