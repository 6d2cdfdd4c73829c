// SPDX-License-Identifier: GPL-3.0-or-later

#include "missedCorrections.H"

#include "functionObjectPlatform.H"
#include "wallFvPatch.H"

#include <set>

namespace Foam::taylorGauss
{

namespace
{

//- What a function object takes for the normal gradient on a wall
enum class wallReading : char
{
    heat,     //!< snGrad() of the energy or the temperature
    velocity, //!< snGrad() of the velocity, unless nut has a wall function
    stress    //!< The boundary values of grad(U)
};

struct stockReader
{
    const char* type;
    wallReading reading;
    const char* advice;

    //- True if openfoam.org's goes through snGradSchemes, and so misses nothing
    bool isRightOnOrg;
};

//- The types of the enabled function objects on one region
struct functionTypes : std::set<std::string>
{
    explicit functionTypes(const fvMesh& mesh)
    {
        for (const entry& item : functionEntriesOf(mesh.time()))
        {
            if (item.isDict() &&
                item.dict().lookupOrDefault<Switch>("enabled", true) &&
                item.dict().lookupOrDefault<word>(
                    "region", polyMesh::defaultRegion) == mesh.name())
            {
                insert(item.dict().lookupOrDefault<word>("type", word::null));
            }
        }
    }
};

bool hasWallFunction(const fvPatch& wall)
{
    const auto* nut =
        registeredField<scalar>(wall.boundaryMesh().mesh(), "nut");
    return nut && nut->boundaryField()[wall.index()].type().find(
                      "WallFunction") != word::npos;
}

template<class Type>
bool missesCorrection(
    const wallReading reading,
    const fvPatchField<Type>& condition,
    const fieldGradient<Type>& gradient,
    const Field<Type>& correction)
{
    const fvPatch& patch = condition.patch();
    if (!isA<wallFvPatch>(patch) ||
        (reading == wallReading::velocity && hasWallFunction(patch)))
    {
        return false;
    }

    Field<Type> missed(correction);
    if (reading == wallReading::stress)
    {
        missed +=
            condition.snGrad() -
            (patch.nf() & gradient.whole()().boundaryField()[patch.index()]);
    }
    const scalarField excess(
        min(mag(missed), mag(correction)) -
        sqrt(SMALL) * patch.deltaCoeffs() *
            mag(condition.patchInternalField()));
    return std::any_of(
        excess.begin(), excess.end(), [](const scalar x) { return x > 0; });
}

} // namespace

template<class Type>
void warnOfMissedCorrections(
    const volField<Type>& field,
    const fieldGradient<Type>& gradient,
    const surfaceField<Type>& correction)
{
    constexpr const char* forHeat =
        "taylorWallHeatFlux reports the solver's flux.";
    constexpr const char* forStress =
        "It sees the correction if grad(U) is a scheme of this library's, with "
        "no limiter or with pointLimited.";
    static std::set<std::string> warned;

    const word name = field.member();
    const bool isHeat = name == "h" || name == "e" || name == "T";
    const auto& types =
        meshCache::lasting<functionTypes>(field.mesh(), "", field.mesh());
    for (const stockReader& reader : std::initializer_list<stockReader>{
             {"wallHeatFlux", wallReading::heat, forHeat, true},
             {"heatTransferCoeff", wallReading::heat, forHeat, false},
             {"yPlus", wallReading::velocity,
              "wallShearStress sees the correction.", false},
             {"wallShearStress", wallReading::stress, forStress, true},
             {"forces", wallReading::stress, forStress, true},
             {"forceCoeffs", wallReading::stress, forStress, true}})
    {
        const bool readsField =
            reader.reading == wallReading::heat ? isHeat : name == "U";
        if (!readsField || (isOpenfoamOrg && reader.isRightOnOrg) ||
            !types.count(reader.type) || warned.count(reader.type))
        {
            continue;
        }

        bool misses = false;
        forAll(field.boundaryField(), patchi)
        {
            misses =
                misses || missesCorrection<Type>(
                              reader.reading, field.boundaryField()[patchi],
                              gradient, correction.boundaryField()[patchi]);
        }
        if (onAnyRank(misses))
        {
            warned.insert(reader.type);
            Warning << "The function object " << reader.type
                    << " misses the correction that taylorGauss adds on "
                       "non-orthogonal walls,"
                    << nl << "    so its figures are not the solver's. "
                    << reader.advice << nl << endl;
        }
    }
}

INSTANTIATE_WHOLE(warnOfMissedCorrections);

} // namespace Foam::taylorGauss
