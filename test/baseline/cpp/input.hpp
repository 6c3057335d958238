// Numbers from a run_params, quoted or not.
#pragma once
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

using json = nlohmann::json;
using std::vector;

inline double number(const json& value) {
  return value.is_string() ? std::stod(value.get<std::string>()) : value.get<double>();
}

inline double number(const json& object, const char* key) {
  return number(object.at(key));
}

inline double number(const json& object, const char* key, double fallback) {
  return object.contains(key) ? number(object, key) : fallback;
}

inline vector<double> numbers(const json& object, const char* key) {
  vector<double> list;
  for (auto& value : object.value(key, json::array()))
    list.push_back(number(value));
  return list;
}
