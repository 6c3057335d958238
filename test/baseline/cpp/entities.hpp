// What a world is made of.
#pragma once
#include <array>
#include <cstdint>

#include "input.hpp"

enum Trait {
  TANK,
  GROWTH,
  PHENO,
  BODY,
  ASSIM,
  VOR,
  SPEED,
  SEARCH,
  MET,
  VOR_Q10,
  SPEED_Q10,
  SEARCH_Q10,
  E_MET,
  SHIFT,
  TRAITS
};

const char* const TRAIT_KEYS[TRAITS] = {"energy_tank", "growth",  "pheno",       "body_size",    "assim",
                                        "voracity",    "speed",   "search_area", "met_rate",     "vorQ10",
                                        "spdQ10",      "srchQ10", "actE_met",    "thermal_shift"};

enum State : uint8_t { UNBORN, ACTIVE, STARVED, PREDATED, REPRODUCING, BACKGROUND, SENESCED, STATES };

enum Mating { HERMAPHRODITE, TWO_SEXES, HAPLODIPLOID, CLONAL };

constexpr double BOLTZMANN = 8.62e-5, NONE = 1e30;

struct Constants {
  double voracityCoefficient, satiationMargin, fearFloor, stressMetabolism, stressAssimilationLoss, fieldMetabolism,
      encounterSlope, predationSlope, maxPreyMassRatio;
  int maxSteps, maxInspections, maxDigestDays, mateRadius;

  explicit Constants(const json& m)
      : voracityCoefficient(number(m, "voracityCoefficient", 0.1)),
        satiationMargin(number(m, "satiationMargin", 1.5)),
        fearFloor(number(m, "fearFloor", 0.1)),
        stressMetabolism(number(m, "stressMetabolism", 0.407)),
        stressAssimilationLoss(number(m, "stressAssimilationLoss", 0.4)),
        fieldMetabolism(number(m, "fieldMetabolism", 3)),
        encounterSlope(number(m, "encounterSlope", 0.1)),
        predationSlope(number(m, "predationSlope", 0.1)),
        maxPreyMassRatio(number(m, "maxPreyMassRatio", 2)),
        maxSteps(number(m, "maxSteps", 20)),
        maxInspections(number(m, "maxInspections", 200)),
        maxDigestDays(number(m, "maxDigestDays", 3)),
        mateRadius(number(m, "mateRadius", 10)) {}
};

struct Event {
  std::string type, species;  // for a feeding, the food
  json stage;
  int first, last, every;
  double amount, femaleShare;

  explicit Event(const json& e)
      : type(e["type"]),
        species(e.value("species", e.value("food", ""))),
        stage(e.value("stage", json("adult"))),
        first(number(e, "day")),
        last(number(e, "untilDay", first)),
        every(number(e, "everyDays", 1)),
        amount(number(e, type == "heat"      ? "degrees"
                         : type == "drought" ? "wetness"
                         : type == "remove"  ? "share"
                         : type == "feed"    ? "mg"
                                             : "count")),
        femaleShare(number(e, "femaleShare", -1)) {}

  bool on(int day) const { return day >= first && day <= last && (day - first) % every == 0; }
};

struct Norm {
  double mean, perSd;
  Norm() = default;

  Norm(const json& s, const std::string& name) : mean(number(s.at("mean" + name))) {
    double sd = number(s.at("sd" + name));
    perSd = sd > 0 ? 1 / sd : 0;
  }

  double operator()(double x) const { return (x - mean) * perSd; }
};

struct Species {
  std::string name;
  bool hunts, waits, inherits;
  Mating mating;
  int traits, loci, alleles, perModule, ownLoci, instars, maxBatches;
  double rho, lengthExponent, wetPerDry, minCondition, maxVoracity, maxSearch, keepForSurvival, forReproduction,
      background, deadlyTank, forGrowth, moltPatience, alpha, encounterLow, encounterSpan, killLow, killSpan,
      maxEncounters, hatchQ10, appetite, metabolism, lifespan, crowding, refuge, coldLimit, heatOptimum, heatLimit,
      dryBelow, desiccation, femaleShare, mutation, dispersal, eggCost, eggHeatLimit, eggDryBelow, eggDesiccation,
      sizePerDegree, heritability, selectionWidth, dryAvoidance;
  Norm sizeHunted, vorHunted, sizeHunter, vorHunter, sizeProduct, vorProduct, speedRatio, sizeRatio;
  std::array<double, TRAITS> low, high, minLimit, maxLimit, sumMean, sumSd, rangeSd;
  vector<float> alleleValue;  // [locus][allele], shared by all traits
  vector<uint8_t> eats;       // by species
  vector<int> fungi, prey, predators;
  vector<uint8_t> genomes;  // [slot][trait][copy][locus]
  vector<uint32_t> freeSlots;

  size_t genomeBytes() const { return size_t(traits) * 2 * loci; }

  uint8_t* genome(uint32_t slot) { return &genomes[slot * genomeBytes()]; }

  uint32_t takeSlot() {
    if (freeSlots.empty()) {
      genomes.resize(genomes.size() + genomeBytes());
      return genomes.size() / genomeBytes() - 1;
    }
    uint32_t slot = freeSlots.back();
    freeSlots.pop_back();
    return slot;
  }
};

struct Animal {
  float body, tank, mass, voracity, speed, meal, basal;
  uint32_t cell, genome;
  uint16_t species;
  uint8_t state, instar, steps, walked, heading, digesting, batches;
  uint16_t encounters, daysInInstar, daysInLastInstar;
  bool male, roams, laid;
  float trait[TRAITS], moltRatio, vorWarm, speedWarm, searchWarm, metScale, celsius, pace, developed, age, crowd;

  bool alive() const { return state == ACTIVE || state == REPRODUCING; }
};

// What a hunter sees of an animal, packed cell by cell.
struct Resident {
  float mass, body, voracity;
  uint16_t species, eaten;  // or out of reach, in a refuge
};

struct Fungus {
  std::string name;
  double floor, zero, dry, wet, rateScale, energy;
  vector<float> mass, initial, rate, inflow;
  // A food does not live. It lies in `cells`, and takes none of their capacity.
  bool lives = true;
  double supply = 0, decay = 0;
  vector<uint32_t> cells = {};
};
