// Moving, hunting and grazing.
#pragma once
#include "world.hpp"

// Lists who can be found in each cell today, and how much each species wants to be there.
inline void World::survey() {
  int n = species.size();
  firstResident.assign(cells + 2, 0);
  for (auto& a : animals) {
    if (a.alive()) firstResident[a.cell + 2]++;
  }
  std::partial_sum(firstResident.begin(), firstResident.end(), firstResident.begin());
  residents.resize(firstResident.back());
  for (uint32_t i = 0; i < animals.size(); i++) {
    if (animals[i].alive()) residents[firstResident[animals[i].cell + 1]++] = i;
  }
  seen.resize(residents.size());
  std::fill(appeal.begin(), appeal.end(), 0);
  vector<float> mass(n), count(n);
  for (uint32_t c = 0; c < cells; c++) {
    if (firstResident[c] == firstResident[c + 1] && capacity[c] == 0) continue;
    random.shuffle(residents.data() + firstResident[c], firstResident[c + 1] - firstResident[c]);
    std::fill(mass.begin(), mass.end(), 0);
    std::fill(count.begin(), count.end(), 0);
    for (uint32_t r = firstResident[c]; r < firstResident[c + 1]; r++) {
      const Animal& a = animals[residents[r]];
      seen[r] = {a.mass, a.body, a.voracity, a.species, 0};
      mass[a.species] += a.mass;
      count[a.species]++;
    }
    for (uint32_t r = firstResident[c]; r < firstResident[c + 1]; r++) {
      Animal& a = animals[residents[r]];
      a.crowd = std::max(0.f, mass[a.species] - a.mass);
      if (species[a.species].refuge > 0 && random.uniform() * count[a.species] < species[a.species].refuge)
        seen[r].eaten = 1;
    }
    for (int i = 0; i < n; i++) {
      float food = 0, threat = 1;
      for (int f : species[i].fungi)
        food += std::max<float>(0, fungi[f].mass[c] - fungi[f].floor);
      for (int p : species[i].prey)
        food += mass[p];
      for (int p : species[i].predators)
        threat += count[p];
      appeal[i * cells + c] = food / threat;
      if (double m = moisture[c] * wetness; species[i].dryAvoidance > 0 && m < species[i].dryBelow)
        appeal[i * cells + c] *= std::pow(m / species[i].dryBelow, species[i].dryAvoidance);
    }
  }
}

inline void World::move(Animal& a) {
  const float* here = &appeal[a.species * cells + a.cell];
  float total = 0, upTo[26];
  for (int d = 0; d < 26; d++)
    upTo[d] = total += here[offset[d]];
  if (total > 1e-30f && !a.roams) {
    float pick = std::min<float>(random.uniform() * total, total * (1 - 0x1p-23f));
    int passed = 0;
    for (float sum : upTo)
      passed += sum <= pick;
    a.heading = std::min(passed, 25);
  } else {
    if (!inside[a.cell + offset[a.heading]] &&
        std::none_of(offset.begin(), offset.end(), [&](int o) { return inside[a.cell + o]; }))
      return;
    while (!inside[a.cell + offset[a.heading]])
      a.heading = random.below(26);
  }
  a.cell += offset[a.heading];
  a.walked++;
}

inline void World::hunt(const Species& s, uint32_t self) {
  Animal& a = animals[self];
  uint32_t first = firstResident[a.cell];
  uint32_t n = firstResident[a.cell + 1] - first;
  if (!n) return;
  // The encounter score is linear in the prey's voracity and body.
  double base = s.alpha + k.encounterSlope * (s.vorHunted(0) + s.vorHunter(a.voracity) + s.vorProduct(0) +
                                              s.sizeHunted(0) + s.sizeHunter(a.body) + s.sizeProduct(0));
  double perVoracity = k.encounterSlope * (s.vorHunted.perSd + a.voracity * s.vorProduct.perSd);
  double perBody = k.encounterSlope * (s.sizeHunted.perSd + a.body * s.sizeProduct.perSd);
  double atBase = logistic(base);
  double heaviest = k.maxPreyMassRatio * a.mass;
  uint32_t at = random.below(n);
  for (int looks = std::min<int>(n, k.maxInspections); looks > 0 && a.meal < a.voracity;
       looks--, at = at + 1 == n ? 0 : at + 1) {
    Resident& other = seen[first + at];
    double extra = perVoracity * other.voracity + perBody * other.body;
    double bar = s.encounterLow + s.encounterSpan * random.uniform();
    if (atBase + extra / 4 <= bar) continue;  // the logistic's slope never exceeds 1/4
    if (!s.eats[other.species] || other.eaten || other.mass >= heaviest || residents[first + at] == self ||
        logistic(base + extra) <= bar)
      continue;
    Animal& prey = animals[residents[first + at]];
    if (prey.encounters < UINT16_MAX) prey.encounters++;
    double win = s.sizeRatio(a.body / prey.body) + s.speedRatio(a.speed / prey.speed);
    if (logistic(s.alpha + k.predationSlope * win) <= s.killLow + s.killSpan * random.uniform()) continue;
    prey.state = PREDATED;
    other.eaten = 1;
    a.meal += prey.mass;
    kills[prey.species * species.size() + a.species]++;
  }
}

inline void World::forage(int round) {
  touched.clear();
  for (uint32_t i : foragers) {
    if (round == 0 || !species[animals[i].species].waits) move(animals[i]);
    if (!bucket[animals[i].cell]++) touched.push_back(animals[i].cell);
  }
  uint32_t end = 0;
  for (uint32_t c : touched)
    end += std::exchange(bucket[c], end);
  sorted.resize(foragers.size());
  for (uint32_t i : foragers)
    sorted[bucket[animals[i].cell]++] = i;
  uint32_t begin = 0;
  for (uint32_t c : touched) {
    end = std::exchange(bucket[c], 0);
    random.shuffle(&sorted[begin], end - begin);
    for (; begin < end; begin++) {
      Animal& a = animals[sorted[begin]];
      const Species& s = species[a.species];
      if (s.hunts) hunt(s, sorted[begin]);
      for (int f : s.fungi) {
        float bite = std::min<float>(a.voracity - a.meal, fungi[f].mass[c] - fungi[f].floor);
        if (bite > 0) {
          fungi[f].mass[c] -= bite;
          a.meal = bite == a.voracity - a.meal ? a.voracity : a.meal + bite;
        }
      }
    }
  }
  std::erase_if(foragers, [&](uint32_t i) {
    return !animals[i].alive() || animals[i].meal >= animals[i].voracity || round + 1 >= animals[i].steps;
  });
}
