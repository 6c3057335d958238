// The state of a world, and its day: start at `step`.
#pragma once
#include <algorithm>
#include <cstring>
#include <numeric>

#include "entities.hpp"
#include "math.hpp"

class World {
 public:
  World(const json& params, uint64_t seed) : random{seed}, k(params.value("model", json::object())) {
    const json &soil = params["world"]["soil"], &life = params["world"]["life"];
    climate = params["world"].value("climate", json::object());
    temperatures = numbers(climate, "temperatures");
    wetnesses = numbers(climate, "wetness");
    for (auto& e : params["simulation"].value("events", json::array()))
      events.emplace_back(e);
    buildSoil(soil);
    for (auto& f : life["fungi"])
      addFungus(f);
    for (auto& f : life.value("foods", json::array()))
      addFood(f);
    for (auto& s : life["animals"])
      addSpecies(s);
    shareCapacity();
    weather();
    linkSpecies(life["animals"]);
    if (!species.empty()) addFounders(life["animals"]);
  }

  void step() {
    day++;
    for (auto& row : census)
      row.fill(0);
    weather();
    growFungi();
    pulse();
    supplyFoods();
    disturb();
    wake();
    survey();
    for (int round = 0; !foragers.empty(); round++)
      forage(round);
    for (auto& a : animals) {
      if (a.alive()) settle(a);
    }
    breed();
    bury();
  }

  bool awaitsAnimals() const {
    return std::any_of(events.begin(), events.end(), [&](auto& e) {
      return e.type == "introduce" && e.first + (e.last - e.first) / e.every * e.every > day;
    });
  }

  int day = 0;
  uint64_t animalDays = 0, births = 0;
  vector<Species> species;
  vector<Fungus> fungi;
  vector<Animal> animals;
  vector<std::array<uint64_t, STATES>> census;
  vector<uint64_t> kills;  // [prey][predator]

 private:
  static constexpr uint32_t UNMATED = -1;

  Random random;
  Constants k;
  int width, length, depth, pulseEvery;
  size_t cells;  // with a one-cell wall on every side
  double soilCelsius, celsius = NONE, wetness = 1, wettest, minK, maxK, pulseThreshold, pulseSize;
  json climate;
  vector<double> temperatures, wetnesses;
  vector<Event> events;
  vector<vector<uint32_t>> homes;  // by species
  std::array<int, 26> offset;
  vector<uint8_t> inside;
  vector<float> moisture, capacity, warmth;
  vector<uint32_t> moist, residents, firstResident, foragers, sorted, bucket, touched;
  vector<Resident> seen;  // beside `residents`
  vector<float> appeal;   // [species][cell]

  // soil.hpp
  uint32_t cellAt(int x, int y, int z) const;
  std::array<int, 3> place(uint32_t c) const;
  vector<float> paint(const json& patches) const;
  void buildSoil(const json& soil);
  void weather();
  double celsiusIn(uint32_t c) const;

  // fungi.hpp
  void addFungus(const json& f);
  void addFood(const json& f);
  void supplyFoods();
  void shareCapacity();
  float fungusIn(uint32_t c) const;
  void addInflow();
  void growFungi();
  void pulse();

  // founding.hpp
  void addSpecies(const json& j);
  void linkSpecies(const json& list);
  vector<uint32_t> habitat(int start) const;
  static int instarOf(const Species& s, const json& stage);
  void addFounder(int index, int instar, double femaleShare = -1);
  void shareOut(const json& list, const vector<int>& among, long wanted);
  void addFounders(const json& list);
  void disturb();

  // genetics.hpp
  bool express(Species& s, Animal& a);
  static double viability(const Species& s, const Animal& a);
  void drawGenome(Species& s, Animal& a);
  bool drawMale(const Species& s, double femaleShare = -1);
  void gamete(const Species& s, const uint8_t* pair, uint8_t* out);
  void conceive(Species& s, Animal& egg, uint32_t mother, uint32_t father);

  // physiology.hpp
  void equip(const Species& s, Animal& a, int instar);
  double felt(const Animal& a) const;
  void planMolt(const Species& s, Animal& a) const;
  void awaken(Animal& a) const;
  static double pace(const Species& s, double now);
  void acclimate(const Species& s, Animal& a);
  void incubate(const Species& s, Animal& a);
  static float moltTank(const Species& s, const Animal& a);
  static float stress(const Species& s, const Animal& a);
  void wake();
  void settle(Animal& a);
  void bury();

  // foraging.hpp
  void survey();
  void move(Animal& a);
  void hunt(const Species& s, uint32_t self);
  void forage(int round);

  // breeding.hpp
  void lay(uint32_t mother, uint32_t father);
  int distance(uint32_t a, uint32_t b) const;
  void breed();
};
