/// What holds for every row of the table of fields, so that a new row is tested as it is added.
#include "model/difference.hpp"
#include "model/pose.hpp"
#include "routecert/formats.hpp"

#include <catch2/catch.hpp>

namespace routecert {

namespace {

/// Valid on three vertices, whichever variant the other fields have.
FieldValue example_value(FieldKind kind, int variant)
{
    switch (kind) {
    case FieldKind::flag:
        return variant == 1;
    case FieldKind::ends:
        return Ends{variant, std::nullopt};
    case FieldKind::count:
        return variant;
    case FieldKind::vertex:
        return variant - 1;
    case FieldKind::vertices:
        return std::vector<int>(variant - 1, 2);
    case FieldKind::amounts:
        return std::vector<Rational>{0, 0, variant - 1};
    default:
        return Rational(variant, 3);
    }
}

Instance with_needs_only(Problem problem)
{
    Instance instance{.problem = problem, .n = 3, .links = {{0, 1, 1}, {1, 2, 1}, {2, 0, 1}}};
    for (auto const& field : instance_fields())
        if (field.needed_by.has(problem))
            field.set(instance, example_value(field.kind, 1));
    return instance;
}

} // namespace

TEST_CASE("each field is kept by JSON, seen by the comparison, and refused or dropped by other problems")
{
    for (auto const& field : instance_fields())
        for (int number = 0; number <= static_cast<int>(Problem::cycle_cover); ++number) {
            auto const plain = with_needs_only(static_cast<Problem>(number));
            auto instance = plain;
            field.set(instance, example_value(field.kind, 2));
            CAPTURE(field.key, problem_name(plain.problem));
            if (!field.taken_by.has(plain.problem)) {
                CHECK_THROWS_WITH(validate(instance), Catch::EndsWith("takes no " + std::string(field.name)));
                continue;
            }
            auto const again = read_instance(to_json(instance)).instance;
            CHECK((field.get(again) == field.get(instance)));
            CHECK_FALSE(first_difference(again, instance));
            CHECK(first_difference(plain, instance));
            CHECK(certificate_version(instance) == field.version);
            CHECK((field_without_factor(instance) == nullptr) == field.voids_factor.empty());

            auto const other = field.taken_by.has(Problem::cycle_cover) ? Problem::atsp : Problem::cycle_cover;
            PoseRequest request{.problem = other};
            if (other == Problem::cycle_cover)
                request.values["k"] = 1;
            CHECK_THAT(pose(instance, request).at(0), Catch::Contains(std::string(field.name)));
            CHECK_FALSE(first_difference(instance, with_needs_only(other)));
        }
}

} // namespace routecert
