// Species as the study gives them, their founders, and the events that add or remove animals.
#pragma once
#include "world.hpp"

inline void World::addSpecies(const json& j) {
  Species s;
  s.name = j["name"];
  s.hunts = j["huntingMode"] != "does_not_hunt";
  s.waits = j["huntingMode"] == "sit_and_wait";
  s.loci = number(j["genetics"], "NumberOfLoci");
  s.alleles = number(j["genetics"], "NumberOfAlleles");
  s.perModule = number(j["genetics"], "traitsPerModule");
  s.rho = number(j, "correlationCoeficientRHO");
  s.ownLoci = std::lround((1 - std::abs(s.rho)) * s.loci);
  s.instars = number(j, "numberOfInstars");
  s.maxBatches = number(j, "maxReproductionEvents");
  s.lengthExponent = number(j, "B");
  s.wetPerDry = 1 / number(j, "forControlingDryBodyMass");
  s.minCondition = number(j, "minCondition");
  s.maxVoracity = number(j, "maxVoracityT");
  s.maxSearch = number(j, "maxSearchAreaT");
  s.keepForSurvival = number(j, "keepForSurv");
  s.forReproduction = number(j, "assignedForReproduction");
  s.background = number(j, "probabilityDeathFromBackground");
  s.deadlyTank = number(j, "deadlyTank");
  s.forGrowth = number(j, "assignedForGrowth");
  s.moltPatience = number(j, "percentOfTimeSinceLastInstar");
  s.alpha = number(j, "alphaForPredation");
  s.maxEncounters = number(j, "maxEncountersT");
  s.encounterLow = number(j, "minRandomForEncounters");
  s.encounterSpan = number(j, "maxRandomForEncounters") - s.encounterLow;
  s.killLow = number(j, "minRandomForPredation");
  s.killSpan = number(j, "maxRandomForPredation") - s.killLow;
  s.hatchQ10 = number(j, "Q10phenology");
  std::string mating = j.value("reproduction", "hermaphrodite");
  s.mating = mating == "two_sexes"      ? TWO_SEXES
             : mating == "haplodiploid" ? HAPLODIPLOID
             : mating == "clonal"       ? CLONAL
                                        : HERMAPHRODITE;
  s.femaleShare = number(j, "femaleShare", 0.5);
  s.mutation = number(j["genetics"], "mutationRate", 0);
  s.inherits = j["genetics"].value("heredity", json(true)) == true || j["genetics"]["heredity"] == "true";
  s.appetite = number(j, "voracityCoefficient", k.voracityCoefficient);
  s.metabolism = number(j, "metabolicScale", 1);
  s.lifespan = number(j, "lifespan", NONE);
  s.crowding = number(j, "crowding", 0);
  s.refuge = number(j, "refuge", 0);
  s.dispersal = number(j, "dispersal", 0);
  s.eggCost = number(j, "eggCost", 1);
  s.sizePerDegree = number(j, "sizePerDegree", 0);
  s.eggHeatLimit = number(j, "eggHeatLimit", NONE);
  s.eggDryBelow = number(j, "eggDryBelow", 0);
  s.eggDesiccation = number(j, "eggDesiccation", 0);
  s.dryAvoidance = number(j, "dryAvoidance", 0);
  s.heritability = number(j["genetics"], "heritability", 1);
  s.selectionWidth = number(j["genetics"], "selectionWidth", 0);
  s.traits = number(j["genetics"], "NumberOfTraits") == 14 ? TRAITS : SHIFT;
  s.coldLimit = number(j, "coldLimit", -NONE);
  s.heatLimit = number(j, "heatLimit", NONE);
  s.heatOptimum = number(j, "heatOptimum", s.heatLimit);
  s.dryBelow = number(j, "dryBelow", 0);
  s.desiccation = number(j, "desiccation", 0);
  s.sizeHunted = {j, "SizeHunted"};
  s.vorHunted = {j, "VorHunted"};
  s.sizeHunter = {j, "SizeHunter"};
  s.vorHunter = {j, "VorHunter"};
  s.sizeProduct = {j, "SizeXSize"};
  s.vorProduct = {j, "VorXVor"};
  s.speedRatio = {j, "SpdRatio"};
  s.sizeRatio = {j, "SizeRatio"};

  vector<double> mean(s.loci), variance(s.loci);
  for (int l = 0; l < s.loci; l++) {
    for (int a = 0; a < s.alleles; a++) {
      double v = random.uniform();
      s.alleleValue.push_back(v);
      mean[l] += v / s.alleles;
      variance[l] += v * v / s.alleles;
    }
    variance[l] -= mean[l] * mean[l];
  }
  double phi = number(j, "restrict");
  for (int t = 0; t < s.traits; t++) {
    double lo = number(j["minTraitsRanges"], TRAIT_KEYS[t]);
    double hi = number(j["maxTraitsRanges"], TRAIT_KEYS[t]);
    s.low[t] = lo + phi * (hi - lo) / 2;
    s.high[t] = hi - phi * (hi - lo) / 2;
    s.rangeSd[t] = (hi - lo) / 6;
    s.minLimit[t] = number(j["minTraitLimits"], TRAIT_KEYS[t]);
    s.maxLimit[t] = number(j["maxTraitLimits"], TRAIT_KEYS[t]);
    s.sumMean[t] = 0;
    for (int l = 0; l < s.loci; l++)
      s.sumMean[t] += 2 * (s.rho < 0 && t % s.perModule && l >= s.ownLoci ? 1 - mean[l] : mean[l]);
    s.sumSd[t] = std::sqrt(2 * std::accumulate(variance.begin(), variance.end(), 0.0));
  }
  species.push_back(std::move(s));
}

inline void World::linkSpecies(const json& list) {
  int n = species.size();
  for (int i = 0; i < n; i++) {
    Species& s = species[i];
    s.eats.assign(n, 0);
    for (int p = 0; p < n && s.hunts; p++) {
      for (auto& name : list[i]["edibleAnimalSpecies"]) {
        if (name == species[p].name) {
          s.eats[p] = 1;
          if (p != i) {
            s.prey.push_back(p);
            species[p].predators.push_back(i);
          }
        }
      }
    }
    for (size_t f = 0; f < fungi.size(); f++) {
      for (auto& name : list[i]["edibleFungusSpecies"]) {
        if (name == fungi[f].name) s.fungi.push_back(f);
      }
    }
  }
  census.resize(n);
  kills.assign(n * n, 0);
  appeal.resize(n * cells);
}

inline vector<uint32_t> World::habitat(int start) const {
  vector<int> open{start};
  vector<uint8_t> seen(species.size()), base(fungi.size());
  for (seen[start] = 1; !open.empty();) {
    const Species& s = species[open.back()];
    open.pop_back();
    for (int f : s.fungi)
      base[f] = 1;
    for (int p : s.prey) {
      if (!seen[p]) {
        seen[p] = 1;
        open.push_back(p);
      }
    }
  }
  vector<uint32_t> found;
  for (uint32_t c : moist) {
    for (size_t f = 0; f < fungi.size(); f++) {
      const Fungus& one = fungi[f];
      if (base[f] && (one.lives ? one.mass[c] > 0 : std::binary_search(one.cells.begin(), one.cells.end(), c))) {
        found.push_back(c);
        break;
      }
    }
  }
  if (found.empty()) found = moist;
  for (uint32_t c = 0; c < cells && moist.empty(); c++) {
    if (inside[c]) found.push_back(c);
  }
  return found;
}

inline int World::instarOf(const Species& s, const json& stage) {
  return stage == "adult" ? s.instars : number(stage);
}

inline void World::addFounder(int index, int instar, double femaleShare) {
  Species& s = species[index];
  Animal a{};
  a.species = index;
  a.genome = s.takeSlot();
  a.cell = homes[index][random.below(homes[index].size())];
  a.male = drawMale(s, femaleShare);
  drawGenome(s, a);
  equip(s, a, instar);
  animals.push_back(a);
}

// Shares `wanted` founders among the instars of the given species.
inline void World::shareOut(const json& list, const vector<int>& among, long wanted) {
  struct Share {
    int species, instar;
    double count;
  };

  vector<Share> shares;
  double total = 0;
  for (int i : among) {
    for (int instar = 1; instar <= species[i].instars; instar++) {
      double mass = number(list[i], "forDensitiesEggSize") *
                    std::pow(number(list[i], "forDensitiesGrowth"), species[i].lengthExponent * (instar - 1));
      shares.push_back({i, instar, std::pow(mass * species[i].wetPerDry, -0.75)});
      total += shares.back().count;
    }
  }
  long spare = wanted;
  for (auto& share : shares) {
    share.count *= wanted / total;
    spare -= long(share.count);
  }
  std::stable_sort(shares.begin(), shares.end(),
                   [](auto& a, auto& b) { return a.count - long(a.count) > b.count - long(b.count); });
  for (auto& share : shares) {
    for (long n = long(share.count) + (spare-- > 0); n > 0; n--) {
      json stage = list[share.species].value("founderStage", json());
      bool isMixed = stage.is_null() || stage == "mixed";
      addFounder(share.species, isMixed ? share.instar : instarOf(species[share.species], stage));
      if (!stage.is_null()) awaken(animals.back());
    }
  }
}

inline void World::addFounders(const json& list) {
  vector<int> rest;
  for (size_t i = 0; i < species.size(); i++)
    homes.push_back(habitat(i));
  for (size_t i = 0; i < species.size(); i++) {
    if (list[i].contains("founders"))
      shareOut(list, {int(i)}, number(list[i], "founders"));
    else
      rest.push_back(i);
  }
  shareOut(list, rest, number(list[0], "ecosystemSize"));
}

inline void World::disturb() {
  for (auto& e : events) {
    for (auto& f : fungi) {
      if (e.type != "feed" || !e.on(day) || e.species != f.name) continue;
      for (uint32_t c : f.cells)
        f.mass[c] += e.amount / f.cells.size();
    }
  }
  for (auto& e : events) {
    for (size_t i = 0; i < species.size(); i++) {
      if (!e.on(day) || e.species != species[i].name) continue;
      if (e.type == "introduce") {
        for (int n = 0; n < e.amount; n++) {
          addFounder(i, instarOf(species[i], e.stage), e.femaleShare);
          awaken(animals.back());
        }
      }
      if (e.type == "remove") {
        for (auto& a : animals) {
          if (a.species == i && (a.alive() || a.state == UNBORN) && random.uniform() < e.amount) a.state = BACKGROUND;
        }
      }
    }
  }
}
