// From genes to traits, and from parents to eggs.
#pragma once
#include "world.hpp"

// Fills in the traits; false where one falls outside the founders' range.
inline bool World::express(Species& s, Animal& a) {
  const uint8_t* genome = s.genome(a.genome);
  bool inRange = true;
  float shared = 0;
  for (int t = 0; t < s.traits; t++, genome += 2 * s.loci) {
    auto sum = [&](int from, int to) {
      float total = 0;
      for (int l = from; l < to; l++)
        total += s.alleleValue[l * s.alleles + genome[l]] + s.alleleValue[l * s.alleles + genome[s.loci + l]];
      return total;
    };
    bool leads = t % s.perModule == 0;
    if (leads) shared = sum(s.ownLoci, s.loci);
    float total = sum(0, s.ownLoci) + (leads || s.rho >= 0 ? shared : 2 * (s.loci - s.ownLoci) - shared);
    double z = s.alleles > 1 ? (total - s.sumMean[t]) / s.sumSd[t] : 0;
    inRange &= std::abs(z) <= 3;
    if (s.heritability < 1) z = std::sqrt(s.heritability) * z + std::sqrt(1 - s.heritability) * random.normal();
    a.trait[t] = std::clamp((s.low[t] + s.high[t]) / 2 + z * (s.high[t] - s.low[t]) / 6, s.minLimit[t], s.maxLimit[t]);
  }
  return inRange;
}

// The chance that stabilising selection lets an egg hatch.
inline double World::viability(const Species& s, const Animal& a) {
  double squares = 0;
  for (int t = 0; t < s.traits; t++) {
    if (s.rangeSd[t] > 0) squares += std::pow((a.trait[t] - (s.low[t] + s.high[t]) / 2) / s.rangeSd[t], 2);
  }
  return std::exp(-squares / (2 * s.selectionWidth * s.selectionWidth));
}

inline void World::drawGenome(Species& s, Animal& a) {
  do {
    for (size_t g = 0; g < s.genomeBytes(); g++)
      s.genome(a.genome)[g] = random.below(s.alleles);
    for (int t = 0; t < s.traits && a.male && s.mating == HAPLODIPLOID; t++)
      std::memcpy(s.genome(a.genome) + (2 * t + 1) * s.loci, s.genome(a.genome) + 2 * t * s.loci, s.loci);
  } while (!express(s, a));
}

inline bool World::drawMale(const Species& s, double femaleShare) {
  return (s.mating == TWO_SEXES || s.mating == HAPLODIPLOID) &&
         random.uniform() >= (femaleShare < 0 ? s.femaleShare : femaleShare);
}

inline void World::gamete(const Species& s, const uint8_t* pair, uint8_t* out) {
  uint32_t draw = random.below(2 * std::max(1, s.loci - 1));
  uint32_t lead = draw & 1;
  uint32_t cut = 1 + draw / 2;
  std::memcpy(out, pair + lead * s.loci, cut);
  std::memcpy(out + cut, pair + (1 - lead) * s.loci + cut, s.loci - cut);
}

inline void World::conceive(Species& s, Animal& egg, uint32_t mother, uint32_t father) {
  if (!s.inherits) return drawGenome(s, egg);
  uint8_t* out = s.genome(egg.genome);
  bool haploid = egg.male && s.mating == HAPLODIPLOID;
  if (s.mating == CLONAL) std::memcpy(out, s.genome(animals[mother].genome), s.genomeBytes());
  for (int t = 0; t < s.traits && s.mating != CLONAL; t++) {
    gamete(s, s.genome(animals[mother].genome) + 2 * t * s.loci, out + 2 * t * s.loci);
    if (!haploid) gamete(s, s.genome(animals[father].genome) + 2 * t * s.loci, out + (2 * t + 1) * s.loci);
  }
  auto gap = [&] { return std::floor(std::log1p(-random.uniform()) / std::log1p(-s.mutation)); };
  for (double g = s.mutation > 0 ? gap() : NONE; g < s.genomeBytes(); g += 1 + gap())
    out[size_t(g)] = random.below(s.alleles);
  for (int t = 0; t < s.traits && haploid; t++)
    std::memcpy(out + (2 * t + 1) * s.loci, out + 2 * t * s.loci, s.loci);
  express(s, egg);
}
