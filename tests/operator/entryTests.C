// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.H"
#include "gradScheme.H"

#include <random>

namespace Foam::taylorGauss::test
{

namespace
{

class Entry : public testing::Test
{
protected:
    const testMesh mesh = box(4, 4, 3).periodic(2).build();
    const tmp<volScalarField> field = wavyScalar().on(*mesh);

    //- What is wrong with an entry; empty if it is accepted
    std::string refusal(const string& entry) const
    {
        try
        {
            gradient(entry, field());
        }
        catch (const IOerror& failure)
        {
            return failure.message();
        }
        return "";
    }

    scalar difference(const string& a, const string& b) const
    {
        const vectorField first(gradient(a, field())());
        return distance(gradient(b, field())(), first);
    }
};

string nested(const int depth)
{
    return depth ? string("correctedGauss " + nested(depth - 1))
                 : string("none");
}

} // namespace

TEST_F(Entry, MeansWhatItSeemsTo)
{
    for (const auto& [typed, inFull] : std::vector<std::pair<string, string>>{
             {"taylorGauss", "taylorGauss 1 boundary auto"},
             {"taylorGauss 2.0", "taylorGauss 2"},
             {"interpTaylorGauss", "interpTaylorGauss 0 point projection"},
             {"weightedLeastSquares", "weightedLeastSquares 1 stencil faces"},
             {"weightedLeastSquaresArea", "weightedLeastSquaresArea 0"},
             {"balancedTaylorGauss", "balancedTaylorGauss 1"},
             {"cellLimited taylorGauss 0.5", "cellLimited taylorGauss 1 0.5"},
             {"cellLimited taylorGauss 2 0", "taylorGauss 2"},
             {"cellLimited<cubic> 1.5 taylorGauss 0.5",
              "cellLimited<cubic> 1.5 taylorGauss 1 0.5"},
             {"cellLimited correctedGauss taylorGauss 2 0",
              "correctedGauss taylorGauss 2"},
             {"correctedGauss cellLimited taylorGauss 0",
              "correctedGauss taylorGauss 1"},
             {"faceLimited cellLimited taylorGauss 2 0 0", "taylorGauss 2"},
             {"cellLimited taylorGauss exclude xMin 0",
              "taylorGauss 1 exclude (xMin)"},
             {"taylorGauss exclude (\"x.*\")",
              "taylorGauss exclude (xMax xMin)"},
             {"taylorGauss exclude 2(xMin yMax)",
              "taylorGauss exclude (xMin yMax)"},
             {"cellLimited taylorGauss exclude 1(xMin) 0",
              "taylorGauss exclude xMin"},
             {"taylorGauss exclude ()", "taylorGauss"},
             {"taylorGauss exclude 0()", "taylorGauss"},
             {"correctedGauss cellLimited taylorGauss 0 boundary normal",
              "correctedGauss taylorGauss boundary normal"},
             {"taylorGauss exclude wall", "taylorGauss exclude (\"[xy]M..\")"},
             {"taylorGauss exclude xMin boundary normal",
              "taylorGauss boundary normal exclude xMin"}})
    {
        EXPECT_EQ(difference(typed, inFull), 0) << typed;
    }
    EXPECT_GT(
        difference(
            "correctedGauss taylorGauss 2", "correctedGauss taylorGauss"),
        1e-6);
    EXPECT_GT(
        difference(
            "correctedGauss Gauss linear boundary normal",
            "correctedGauss Gauss linear"),
        1e-6);
    EXPECT_EQ(refusal(nested(8)), "");
}

TEST_F(Entry, IsReadFromAnyStream)
{
    IStringStream text("cellLimited correctedGauss taylorGauss 2 0");
    const vectorField result(freshGradient(
        fv::gradScheme<scalar>::New(*mesh, text)(), field(), "grad")());
    EXPECT_EQ(
        distance(gradient("correctedGauss taylorGauss 2", field())(), result),
        0);
}

TEST_F(Entry, IsRefusedWithTheTokenAtFaultAndWhatIsAccepted)
{
    for (const auto& [entry, fault, advice] :
         std::vector<std::array<string, 3>>{
             {"weightedLeastSquares stencl points", "option 'stencl'",
              "stencil faces|points"},
             {"taylorGauss 1 2", "number '2'", "Accepted: taylorGauss [q"},
             {"cellLimited taylorGauss 1 3 1", "number '3'", "Accepted"},
             {"correctedGauss Gauss linear 7", "number '7'",
              "Accepted: correctedGauss <scheme>"},
             {"quadraticLeastSquares 1", "number '1'",
              "Accepted: quadraticLeastSquares [exclude"},
             {"taylorGauss 4.5", "exponent '4.5'", "from -2 to 4"},
             {"taylorGauss -3", "exponent '-3'", "from -2 to 4"},
             {"taylorGauss nan", "option 'nan'", "from -2 to 4"},
             {"taylorGauss inf", "option 'inf'", "from -2 to 4"},
             {"taylorGauss boundary auto boundary auto",
              "'boundary' is given twice", "Accepted"},
             {"taylorGauss stencil points", "'stencil' does not fit",
              "Accepted"},
             {"balancedTaylorGauss point intersection", "'point' does not fit",
              "Accepted"},
             {"correctedGauss none exclude xMin", "'exclude' does not fit",
              "Accepted"},
             {"taylorGauss boundary center", "by 'center'",
              "auto, centre, normal"},
             {"taylorGauss boundary", "by nothing", "auto, centre, normal"},
             {"taylorGauss exclude (xMin roof)", "'roof' in",
              "xMin, xMax, yMin, yMax"},
             {"taylorGauss exclude zMin", "coupled patch 'zMin'",
              "not coupled"},
             {"taylorGauss exclude (xMin", "nothing", "patch name"},
             {"taylorGauss exclude 3(xMin)", "'3' in front", "has 1 names"},
             {"taylorGauss exclude 3", "'3'", "patch name"},
             {"taylorGauss exclude \"x[*\"", "x[*", "regular expression"},
             {"cellLimited taylorGauss", "ends in 'taylorGauss'",
              "coefficient"},
             {"correctedGauss", "nothing", "'none'"},
             {nested(9), "nested", "8 deep"},
             {"taylorGauss linear", "HELYX",
              "interpTaylorGauss 0 point intersection"}})
    {
        EXPECT_TRUE(holds(refusal(entry), fault)) << entry;
        EXPECT_TRUE(holds(refusal(entry), advice)) << entry;
    }
}

TEST_F(Entry, OfRandomTokensIsAcceptedOrRefused)
{
    const std::vector<std::string> schemes{
        "taylorGauss",           "interpTaylorGauss", "weightedLeastSquares",
        "quadraticLeastSquares", "correctedGauss",    "cellLimited",
        "cellLimited<cubic> 1.5"};
    const std::vector<std::string> others{"none",     "linear",
                                          "exclude",  "exclude xMin",
                                          "boundary", "boundary normal",
                                          "point",    "intersection",
                                          "stencil",  "stencil points",
                                          "(",        ")",
                                          "{",        ",",
                                          "wall",     "zMin",
                                          "\".*\"",   "\"(\"",
                                          "\"\"",     "0",
                                          "1",        "1",
                                          "0.5",      "-2",
                                          "4",        "1e30",
                                          "nan"};

    std::mt19937 random(42); // NOLINT(*-random-generator-seed): repeatable
    int nAccepted = 0;
    constexpr int nEntries = 20000;
    for (int i = 0; i < nEntries; ++i)
    {
        std::string entry = schemes[random() % schemes.size()];
        for (auto n = random() % 7; n; --n)
        {
            const auto& pool = random() % 4 ? others : schemes;
            entry += ' ' + pool[random() % pool.size()];
        }
        nAccepted += refusal(entry).empty();
    }
    EXPECT_GT(nAccepted, nEntries / 20);
    EXPECT_LT(nAccepted, nEntries / 2);
}

} // namespace Foam::taylorGauss::test
