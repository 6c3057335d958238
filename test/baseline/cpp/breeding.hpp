// Finding a mate and laying.
#pragma once
#include "world.hpp"

// A male spends a batch's budget too, and lays nothing.
inline void World::lay(uint32_t mother, uint32_t father) {
  Species& s = species[animals[mother].species];
  float budget = animals[mother].tank - s.keepForSurvival * s.deadlyTank * animals[mother].body;
  if (animals[mother].male) animals[mother].tank -= std::max(0.f, budget);
  while (!animals[mother].male) {
    Animal egg{};
    egg.species = animals[mother].species;
    egg.cell = animals[mother].cell;
    egg.genome = s.takeSlot();
    egg.laid = true;
    egg.male = (s.mating == HAPLODIPLOID && father == UNMATED) || drawMale(s);
    conceive(s, egg, mother, father);
    equip(s, egg, 1);
    float cost = s.eggCost * (egg.body + egg.tank);
    if ((budget -= cost) < 0) {
      s.freeSlots.push_back(egg.genome);
      break;
    }
    animals[mother].tank -= cost;
    animals.push_back(egg);
    births++;
  }
  animals[mother].state = ++animals[mother].batches >= s.maxBatches ? SENESCED : ACTIVE;
}

inline int World::distance(uint32_t a, uint32_t b) const {
  if (b == UNMATED || animals[a].species != animals[b].species) return INT32_MAX;
  auto p = place(animals[a].cell);
  auto q = place(animals[b].cell);
  return std::max({std::abs(p[0] - q[0]), std::abs(p[1] - q[1]), std::abs(p[2] - q[2])});
}

inline void World::breed() {
  vector<std::pair<uint64_t, uint32_t>> line;
  for (uint32_t i = 0; i < animals.size(); i++) {
    const Animal& a = animals[i];
    if (a.state != REPRODUCING && !(a.male && a.state == ACTIVE && a.instar == species[a.species].instars)) continue;
    auto p = place(a.cell);
    uint64_t curve = 0;
    for (int bit = 0; bit < 12; bit++) {
      for (int axis = 0; axis < 3; axis++)
        curve |= uint64_t(p[axis] >> bit & 1) << (3 * bit + axis);
    }
    line.push_back({uint64_t(a.species) << 54 | curve << 18 | random.below(1 << 18), i});
  }
  std::sort(line.begin(), line.end());
  vector<uint32_t> nextMale(line.size() + 1, UNMATED);
  for (size_t r = line.size(); r-- > 0;)
    nextMale[r] = animals[line[r].second].male ? line[r].second : nextMale[r + 1];
  uint32_t lastMale = UNMATED;
  for (size_t r = 0; r < line.size(); r++) {
    uint32_t a = line[r].second;
    Mating mating = species[animals[a].species].mating;
    if (mating == HERMAPHRODITE) {
      uint32_t b = r + 1 < line.size() ? line[r + 1].second : UNMATED;
      if (distance(a, b) <= k.mateRadius) {
        lay(a, b);
        lay(b, a);
        r++;
      }
    } else if (animals[a].male) {
      lastMale = a;
      if (animals[a].state == REPRODUCING) lay(a, UNMATED);
    } else {
      uint32_t b = distance(a, lastMale) < distance(a, nextMale[r]) ? lastMale : nextMale[r];
      if (distance(a, b) <= k.mateRadius)
        lay(a, b);
      else if (mating != TWO_SEXES)
        lay(a, UNMATED);
    }
  }
}
