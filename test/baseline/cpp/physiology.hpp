// An animal's morning and evening: hatching, rates, metabolism, death and molting.
#pragma once
#include "world.hpp"

inline void World::equip(const Species& s, Animal& a, int instar) {
  a.moltRatio = std::pow(a.trait[GROWTH], s.lengthExponent);
  a.instar = instar;
  a.body = a.trait[BODY] * std::pow(a.moltRatio, instar - 1);
  a.tank = a.trait[TANK] * a.body;
  a.celsius = NONE;
  a.heading = random.below(26);
}

// The temperature that an animal or egg lives by.
inline double World::felt(const Animal& a) const {
  return celsiusIn(a.cell) - a.trait[SHIFT];
}

// Sets what the molt that ends this instar will multiply the body by.
inline void World::planMolt(const Species& s, Animal& a) const {
  if (s.sizePerDegree == 0) return;
  a.moltRatio = std::pow(a.trait[GROWTH], s.lengthExponent);
  if (a.instar < s.instars)
    a.moltRatio = std::max(1.0, a.moltRatio * std::exp(s.sizePerDegree * (felt(a) - 15) / (s.instars - 1)));
}

inline void World::awaken(Animal& a) const {
  a.state = ACTIVE;
  planMolt(species[a.species], a);
}

inline double World::pace(const Species& s, double now) {
  return now < s.coldLimit ? 0 : 1 / warming(s.hatchQ10, std::min(now, s.heatOptimum));
}

// What the temperature of its cell does to an animal's rates.
inline void World::acclimate(const Species& s, Animal& a) {
  double now = felt(a);
  double helpful = std::min(now, s.heatOptimum);
  if (float(now) == a.celsius) return;
  double vigour = now > s.heatOptimum ? 1 - std::pow((now - s.heatOptimum) / (s.heatLimit - s.heatOptimum), 2) : 1;
  a.pace = pace(s, now);
  a.celsius = now;
  a.vorWarm = warming(a.trait[VOR_Q10], helpful) * vigour;
  a.speedWarm = warming(a.trait[SPEED_Q10], helpful) * vigour;
  a.searchWarm = warming(a.trait[SEARCH_Q10], helpful) * vigour;
  a.metScale = s.metabolism * 24.0 / 7 / s.wetPerDry *
               std::exp(-7.2945 + a.trait[E_MET] * (43.966 - 1 / (BOLTZMANN * (now + 273.15))));
}

inline void World::incubate(const Species& s, Animal& a) {
  if (a.laid) {
    double hazard = s.eggDesiccation > 0 ? s.eggDesiccation * (1 - moisture[a.cell] * wetness / s.eggDryBelow) : 0;
    if (felt(a) >= s.eggHeatLimit || (hazard > 0 && random.uniform() > std::exp(-hazard))) {
      a.state = BACKGROUND;
      return;
    }
  }
  double share = pace(s, felt(a)) / std::max(1e-6f, a.trait[PHENO]);
  if ((a.developed += share) + share / 2 <= 1 + 1e-5) return;  // the margin rounds halves up
  if (a.laid && s.selectionWidth > 0 && random.uniform() >= viability(s, a))
    a.state = BACKGROUND;
  else
    awaken(a);
}

inline float World::moltTank(const Species& s, const Animal& a) {
  return (a.moltRatio * (1 + a.trait[TANK]) - 1) / s.forGrowth;
}

inline float World::stress(const Species& s, const Animal& a) {
  return std::min<float>(1, a.encounters / s.maxEncounters);
}

inline void World::wake() {
  foragers.clear();
  for (uint32_t i = 0; i < animals.size(); i++) {
    Animal& a = animals[i];
    const Species& s = species[a.species];
    if ((a.alive() || a.state == UNBORN) && felt(a) >= s.heatLimit) a.state = BACKGROUND;
    if (a.state == UNBORN) incubate(s, a);
    if (!a.alive()) continue;
    animalDays++;
    acclimate(s, a);
    a.mass = a.body + a.tank;
    float logMass = std::log(float(a.mass * s.wetPerDry));
    float fullness = std::clamp<float>(
        (a.tank / a.body - s.deadlyTank) / std::max(1e-6, k.satiationMargin * moltTank(s, a) - s.deadlyTank), 0, 1);
    float condition = 1 - (1 - s.minCondition) * fullness;
    float fear = 1 - (1 - k.fearFloor) * stress(s, a);
    a.voracity = s.appetite / s.wetPerDry * std::exp(a.trait[VOR] * logMass) * a.vorWarm * condition * fear;
    a.speed = std::exp(a.trait[SPEED] * logMass) * a.speedWarm * condition;
    float search = std::exp(a.trait[SEARCH] * logMass) * a.searchWarm * condition * fear;
    a.basal = std::exp(a.trait[MET] * logMass) * a.metScale;
    float drive = (std::min(1.0, a.voracity / s.maxVoracity) + std::min(1.0, search / s.maxSearch)) / 2;
    a.steps = 1 + int((k.maxSteps - 1) * drive + random.uniform());
    a.encounters = a.walked = a.meal = 0;
    a.roams = s.dispersal > 0 && random.uniform() < s.dispersal;
    if (a.digesting)
      a.digesting--;
    else if (a.pace > 0)
      foragers.push_back(i);
  }
}

// The evening: assimilation, metabolism, death, molting and readiness to breed.
inline void World::settle(Animal& a) {
  const Species& s = species[a.species];
  float worry = stress(s, a);
  float moving = float(a.walked) / k.maxSteps;
  a.tank += a.meal * a.trait[ASSIM] * (1 - k.stressAssimilationLoss * worry);
  a.tank -= a.basal * (1 + k.stressMetabolism * worry) * (1 + (k.fieldMetabolism - 1) * moving);
  if (a.meal > a.voracity) a.digesting = std::clamp<float>(std::floor(a.meal / a.voracity) - 1, 0, k.maxDigestDays);
  a.daysInInstar++;
  if (a.tank < s.deadlyTank * a.body) {
    a.state = STARVED;
    return;
  }
  if (s.background > 0 && random.uniform() < s.background) {
    a.state = BACKGROUND;
    return;
  }
  double dryness = s.desiccation > 0 ? std::max(0.0, 1 - moisture[a.cell] * wetness / s.dryBelow) : 0;
  double hazard = s.desiccation * dryness + a.pace * s.crowding * a.crowd;
  if (hazard > 0 && random.uniform() > std::exp(-hazard)) {
    a.state = BACKGROUND;
    return;
  }
  if ((a.age += a.pace) >= s.lifespan) {
    a.state = SENESCED;
    return;
  }
  float needed = moltTank(s, a) * a.body;
  if (a.instar == s.instars) {
    a.state = a.tank >= s.forReproduction * needed && a.pace > 0 ? REPRODUCING : ACTIVE;
    return;
  }
  float kept = a.body + s.forGrowth * a.tank;
  float body = std::min(a.body * a.moltRatio, kept / (1 + a.trait[TANK]));
  bool overdue = a.daysInLastInstar && a.daysInInstar > s.moltPatience * a.daysInLastInstar && body > a.body;
  if (a.tank < needed && !overdue) return;
  a.body = body;
  a.tank = kept - body;
  a.instar++;
  planMolt(s, a);
  a.daysInLastInstar = std::exchange(a.daysInInstar, 0);
}

inline void World::bury() {
  for (size_t i = 0; i < animals.size();) {
    Animal& a = animals[i];
    census[a.species][a.state]++;
    if (a.alive() || a.state == UNBORN) {
      i++;
      continue;
    }
    species[a.species].freeSlots.push_back(a.genome);
    a = animals.back();
    animals.pop_back();
  }
}
