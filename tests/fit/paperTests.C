// SPDX-License-Identifier: GPL-3.0-or-later
//
// The claims of the paper, and of balancedTaylorGauss.

#include "checks.H"
#include "convergence.H"

#include <fstream>

namespace Foam::taylorGauss::test
{

namespace
{

const string gg = "correctedGauss none";
const string ggItg = "correctedGauss interpTaylorGauss 0";
const string ggLs = "correctedGauss weightedLeastSquares 1";

string tg(const int q)
{
    return "taylorGauss " + std::to_string(q);
}
string itg(const int q)
{
    return "interpTaylorGauss " + std::to_string(q);
}
string ls(const int q)
{
    return "weightedLeastSquares " + std::to_string(q);
}
string lsa(const int q)
{
    return "weightedLeastSquaresArea " + std::to_string(q);
}

const List<string> paperSchemes{gg,    ggItg,  ggLs,   ls(-1), ls(1),
                                ls(2), lsa(0), lsa(1), lsa(2), tg(0),
                                tg(1), tg(2),  itg(0), itg(1), itg(2)};
const List<string> secondOrderAtWalls{ls(2), lsa(2), tg(2)};
const List<string> balanced{"balancedTaylorGauss 0", "balancedTaylorGauss 1"};

//- A figure for each of the paper's schemes
struct byScheme
{
    List<meanAndMax> figures;

    const meanAndMax& operator[](const string& scheme) const
    {
        return figures[indexIn(paperSchemes, scheme)];
    }

    scalar least(scalar meanAndMax::* which) const
    {
        scalar result = GREAT;
        for (const meanAndMax& figure : figures)
        {
            result = min(result, figure.*which);
        }
        return result;
    }
};

void expectReferenceErrors(
    const word& family, const label level, const scalar tolerance)
{
    std::ifstream table(
        getEnv("TAYLORGAUSS_TESTS") + "/fit/referenceErrors.csv");
    const std::string prefix = family + ',' + name(level) + ",radial,";

    DynamicList<string> schemes;
    DynamicList<meanAndMax> expected;
    for (std::string line; std::getline(table, line);)
    {
        if (line.rfind(prefix, 0) == 0)
        {
            const std::size_t comma = line.find(',', prefix.size());
            schemes.append(line.substr(prefix.size(), comma - prefix.size()));
            expected.append(
                {std::stod(line.substr(comma + 1)),
                 std::stod(line.substr(line.rfind(',') + 1))});
        }
    }
    ASSERT_EQ(schemes.size(), 17)
        << "TAYLORGAUSS_TESTS must name the tests folder";

    const auto errors = study{family, radialField()}.errors(schemes, level);
    forAll(schemes, i)
    {
        // There, LSA(2) depends on how the mesh points were rounded
        if (level < 7 || schemes[i] != lsa(2))
        {
            EXPECT_NEAR(errors[i].mean / expected[i].mean, 1, tolerance)
                << family << ' ' << schemes[i];
            EXPECT_NEAR(errors[i].max / expected[i].max, 1, tolerance)
                << family << ' ' << schemes[i];
        }
    }
}

} // namespace

TEST(Paper, LevelThreeMatchesAnIndependentImplementation)
{
    expectReferenceErrors("harc", 3, 1e-3);
    expectReferenceErrors("harco", 3, 1e-3);
}

TEST(Paper, LevelSevenMatchesAnIndependentImplementation)
{
    expectReferenceErrors("harc", 7, 1e-2);
    expectReferenceErrors("harco", 7, 1e-2);
}

TEST(Paper, OnEllipticGridsOnlyExponentTwoIsSecondOrderAtWalls)
{
    const byScheme orders{
        study{"elliptic", tanhField()}.orders(paperSchemes, 5, 6)};
    for (const string& scheme : paperSchemes)
    {
        EXPECT_NEAR(orders[scheme].mean, 2, 0.15) << scheme;
        if (indexIn(secondOrderAtWalls, scheme) >= 0)
        {
            EXPECT_GT(orders[scheme].max, 1.75) << scheme;
        }
        else
        {
            EXPECT_NEAR(orders[scheme].max, 1, 0.2) << scheme;
        }
    }
}

TEST(Paper, OnRefinedGridsGreenGaussAloneLosesAnOrder)
{
    const byScheme orders{
        study{"refined", tanhField()}.orders(paperSchemes, 4, 5)};
    for (const string& scheme : paperSchemes)
    {
        EXPECT_NEAR(orders[scheme].mean, scheme == gg ? 1 : 2, 0.1) << scheme;
        EXPECT_NEAR(orders[scheme].max, scheme == gg ? 0 : 1, 0.1) << scheme;
    }
}

TEST(Paper, OnPerturbedGridsGreenGaussAloneDoesNotConverge)
{
    const byScheme orders{
        study{"perturbed", tanhField()}.orders(paperSchemes, 2, 6)};
    for (const string& scheme : paperSchemes)
    {
        for (const scalar order : {orders[scheme].mean, orders[scheme].max})
        {
            EXPECT_TRUE(scheme == gg ? order < 0.2 : mag(order - 1) < 0.25)
                << scheme << ' ' << order;
        }
    }
}

TEST(Paper, OnHarcGridsTheSchemesFallIntoThreeGroups)
{
    const List<List<string>> groups{
        {tg(0), lsa(0)},
        {tg(1), itg(0), itg(1), itg(2), gg, ggItg, ggLs, ls(1), lsa(1)},
        secondOrderAtWalls};

    for (const auto& known : {radialField(), circumferentialField()})
    {
        const byScheme errors{study{"harc", known}.errors(paperSchemes, 5)};
        forAll(groups, i)
        {
            const meanAndMax& leader = errors[groups[i][0]];
            for (const string& scheme : groups[i])
            {
                EXPECT_NEAR(errors[scheme].mean / leader.mean, 1, 0.05)
                    << scheme;
                EXPECT_NEAR(errors[scheme].max / leader.max, 1, 0.05) << scheme;
            }
            EXPECT_TRUE(
                i == 0 || leader.max < 0.8 * errors[groups[i - 1][0]].max)
                << i;
        }
        EXPECT_GT(errors[ls(-1)].mean, 10 * errors[tg(0)].mean);
    }
}

TEST(Paper, OnHarcoGridsTaylorGaussTwoFailsForTheRadialField)
{
    const byScheme errors{
        study{"harco", radialField()}.errors(paperSchemes, 6)};
    const scalar best = errors.least(&meanAndMax::mean);
    for (const string& scheme : {tg(0), tg(1), ls(1), lsa(0), ggItg, ggLs})
    {
        EXPECT_LT(errors[scheme].mean, 2.5 * best) << scheme;
    }
    EXPECT_GT(errors[tg(2)].mean, 100 * best);

    const auto cured = study{"harco", radialField()}.errors(balanced, 6);
    EXPECT_LT(10 * cured[0].max, errors.least(&meanAndMax::max));
    EXPECT_LT(100 * cured[1].mean, errors[tg(2)].mean);
}

TEST(Paper, OnHarcoGridsExponentTwoLeadsForTheCircumferentialField)
{
    const byScheme errors{
        study{"harco", circumferentialField()}.errors(paperSchemes, 6)};
    EXPECT_LT(errors[lsa(2)].mean, errors[ls(2)].mean);
    EXPECT_LT(errors[ls(2)].mean, errors[tg(2)].mean);
    for (const string& scheme : paperSchemes)
    {
        EXPECT_TRUE(
            indexIn(secondOrderAtWalls, scheme) >= 0 ||
            errors[scheme].mean > errors[tg(2)].mean)
            << scheme;
    }
}

TEST(BalancedTaylorGauss, IsSecondOrderAtWalls)
{
    for (const study& s :
         {study{"elliptic", tanhField()}, study{"harc", radialField()},
          study{"harc", circumferentialField()}})
    {
        for (const meanAndMax& order : s.orders(balanced, 5, 6))
        {
            EXPECT_GT(order.max, 1.75) << s.family;
        }
    }
}

} // namespace Foam::taylorGauss::test
