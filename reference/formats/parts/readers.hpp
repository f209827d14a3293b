/// The formats of instances. Each has a test for its content, a reader, and a row in read_instance.cpp.
#pragma once

#include "formats/text/text.hpp"
#include "routecert/formats.hpp"

namespace routecert {

bool looks_like_json(std::string_view content);
Instance read_json(Text& text, ReadOptions const& options);
/// The instance inside a certificate.
Instance read_certified_instance(Text const& text);

bool looks_like_lists(std::string_view content);
Instance read_lists(Text& text, ReadOptions const& options);

bool looks_like_tsplib(std::string_view content);
Instance read_tsplib(Text& text, ReadOptions const& options);

bool looks_like_mcarp(std::string_view content);
Instance read_mcarp(Text& text, ReadOptions const& options);

bool looks_like_drpp(std::string_view content);
Instance read_drpp(Text& text, ReadOptions const& options);

bool looks_like_valencia(std::string_view content);
Instance read_valencia(Text& text, ReadOptions const& options);

bool looks_like_nearp(std::string_view content);
Instance read_nearp(Text& text, ReadOptions const& options);

bool looks_like_vrprep(std::string_view content);
Instance read_vrprep(Text& text, ReadOptions const& options);

bool looks_like_pctsp(std::string_view content);
Instance read_pctsp(Text& text, ReadOptions const& options);

bool looks_like_dimacs(std::string_view content);
Instance read_dimacs(Text& text, ReadOptions const& options);

bool looks_like_edges(std::string_view content);
Instance read_edges(Text& text, ReadOptions const& options);

bool looks_like_points(std::string_view content);
Instance read_points(Text& text, ReadOptions const& options);

/// A matrix, which may have a column of demands beside it.
Instance read_matrix_and_demands(Text& text, ReadOptions const& options);

bool looks_like_matrix(std::string_view content);
Instance read_matrix(Text& text, ReadOptions const& options);

} // namespace routecert
