// The model of docs/model.md in plain single-threaded C++: the yardstick for the engine's speed and statistics.
// It trusts its input, knows only sphere, box and homogeneous patches, and writes no files.
// It is one translation unit, so that the compiler can inline across its files.
//   usage: baseline RUN_PARAMS SEED [--daily]      prints one JSON object
#include <chrono>
#include <fstream>
#include <iostream>

#include "breeding.hpp"
#include "foraging.hpp"
#include "founding.hpp"
#include "fungi.hpp"
#include "genetics.hpp"
#include "physiology.hpp"
#include "soil.hpp"

int main(int argc, char** argv) {
  if (argc < 3) {
    std::cerr << "usage: baseline RUN_PARAMS SEED [--daily]\n";
    return 2;
  }
  auto start = std::chrono::steady_clock::now();
  json params = json::parse(std::ifstream(argv[1]));
  json out{{"fungi", json::object()}, {"species", json::array()}};
  World world(params, std::stoull(argv[2]));
  size_t peak = world.animals.size();
  size_t days = number(params["simulation"], "runDays");
  size_t cap = number(params["simulation"], "maxPopulation", 1e9);
  while (world.day < int(days) && (world.species.empty() || !world.animals.empty() || world.awaitsAnimals()) &&
         world.animals.size() <= cap) {
    world.step();
    peak = std::max(peak, world.animals.size());
    if (argc > 3) out["daily"].push_back(world.census);
  }
  out["seconds"] = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  out["days"] = world.day;
  out["animalDays"] = world.animalDays;
  out["births"] = world.births;
  out["peak"] = peak;
  out["kills"] = std::accumulate(world.kills.begin(), world.kills.end(), uint64_t(0));
  for (auto& f : world.fungi)
    out["fungi"][f.name] = std::accumulate(f.mass.begin(), f.mass.end(), 0.0);
  vector<std::array<double, TRAITS + 1>> sums(world.species.size());
  for (auto& a : world.animals) {
    for (int t = 0; t < TRAITS; t++)
      sums[a.species][t] += a.trait[t];
    sums[a.species][TRAITS]++;
  }
  for (size_t i = 0; i < sums.size(); i++) {
    json entry{{"name", world.species[i].name}, {"population", uint64_t(sums[i][TRAITS])}};
    for (int t = 0; t < world.species[i].traits && sums[i][TRAITS]; t++)
      entry["meanTraits"][TRAIT_KEYS[t]] = sums[i][t] / sums[i][TRAITS];
    out["species"].push_back(entry);
  }
  std::cout << out << "\n";
}
