// SPDX-License-Identifier: GPL-3.0-or-later
//
// forkBoundary.H for openfoam.com. Its interfaces are cyclicAMI, and cyclicACMI
// with its wall.

#ifdef OPENFOAM

#include "forkBoundary.H"

#include "Time.H"
#include "flowRateInletVelocityFvPatchVectorField.H"
#include "mappedPatchBase.H"
#include "processorPolyPatch.H"

#include <basicThermo.H>
#include <cyclicACMIFvPatch.H>
#include <jumpCyclicAMIFvPatchField.H>
#include <nonuniformTransformCyclicPolyPatch.H>

namespace Foam::taylorGauss
{

namespace
{

//- The patch keeps its "scale" entry private, but writes it
bool scalesWithTime(const cyclicACMIPolyPatch& patch)
{
    OStringStream entries;
    patch.write(entries);
    return dictionary(IStringStream(entries.str())()).found("scale");
}

using flowRateInlet = flowRateInletVelocityFvPatchVectorField;

//- The inlet keeps its extrapolateProfile switch private, and no other way to
//  read it is safe. write() crashes on an inlet that was made without a
//  dictionary, and the values do not tell, since an extrapolated profile may be
//  uniform. The standard lets an explicit instantiation name a private member.
//  If OpenFOAM renames the member, this fails to compile.
bool profileSwitchOf(const flowRateInlet& inlet);

template<auto Member>
struct openProfileSwitch
{
    friend bool profileSwitchOf(const flowRateInlet& inlet)
    {
        return inlet.*Member;
    }
};

template struct openProfileSwitch<&flowRateInlet::extrapolateProfile_>;

} // namespace

bool isInterface(const polyPatch& patch)
{
    return isA<coupledPolyPatch>(patch) && !isA<processorPolyPatch>(patch) &&
           !isA<cyclicPolyPatch>(patch);
}

bool shareInterfaceFaces(const fvMesh& mesh, UList<patchGeometry>& geometry)
{
    bool changesWithTime = false;
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* acmi = isA<cyclicACMIFvPatch>(patch);
        if (!acmi || !acmi->coupled())
        {
            continue;
        }

        // Interpolating makes the patch rescale its areas for this time step
        acmi->interpolate(scalarField(acmi->neighbPatch().size(), 0));

        const scalarField& mask = acmi->cyclicACMIPatch().mask();
        geometry[patch.index()].setShares(mask);
        geometry[acmi->nonOverlapPatchID()].setShares(1 - mask);
        changesWithTime =
            changesWithTime || scalesWithTime(acmi->cyclicACMIPatch());
    }
    return changesWithTime;
}

// The patch's own delta() leaves out the offset between faces that do not
// match. So interpolate the neighbours' centres just as their values are.
void findInterfaceNeighbours(const fvPatch& interface, patchGeometry& geometry)
{
    constexpr scalar leastCoverage = 1e-3;

    const auto& patch = refCast<const cyclicAMIPolyPatch>(interface.patch());
    const vectorField& centres = patch.boundaryMesh().mesh().cellCentres();
    const cyclicAMIPolyPatch& other = patch.neighbPatch();
    pointField theirs(centres, other.faceCells());

    // A periodic AMI does not say which period each weight came from, so there
    // only the way from the face to the neighbour is known
    const bool isPeriodic = patch.periodicPatchID() != -1;
    if (isPeriodic)
    {
        theirs -= other.faceCentres();
    }
    else
    {
        patch.transformPosition(theirs);
    }

    geometry.coverage = patch.interpolate(
        scalarField(other.size(), 1), scalarField(patch.size(), 0));
    geometry.offsets =
        patch.interpolate(theirs, vectorField(patch.size(), Zero));

    forAll(patch, i)
    {
        scalar& coverage = geometry.coverage[i];
        vector& offset = geometry.offsets[i];
        if (coverage < leastCoverage)
        {
            coverage = 0;
            continue;
        }
        offset /= coverage;
        if (isPeriodic)
        {
            offset += patch.faceCentres()[i];
        }
        offset -= centres[patch.faceCells()[i]];
    }
}

template<class Type>
Field<Type> interfaceJump(const fvPatchField<Type>& condition)
{
    const auto* jumping = isA<jumpCyclicAMIFvPatchField<Type>>(condition);
    if (!jumping)
    {
        return {};
    }
    return Field<Type>(
        scalar(jumping->cyclicAMIPatch().owner() ? -1 : 1) * jumping->jump());
}

bool rotatesByFace(const cyclicPolyPatch& patch)
{
    return isA<nonuniformTransformCyclicPolyPatch>(patch);
}

const polyPatch* partnerOf(const mappedPatchBase& map, const fvPatch& patch)
{
    const bool hasPartner =
        map.sameWorld() &&
        (map.mode() == mappedPatchBase::NEARESTPATCHFACE ||
         map.mode() == mappedPatchBase::NEARESTPATCHFACEAMI) &&
        patch.boundaryMesh().mesh().time().foundObject<polyMesh>(
            map.sampleRegion());
    return hasPartner ? &map.samplePolyPatch() : nullptr;
}

template<class Item>
Field<Item> fromPartner(const mappedPatchBase& map, const Field<Item>& values)
{
    Field<Item> result(values);
    map.distribute(result);
    return result;
}

// A checked cast, the sanitiser's too, would need the thermophysical library at
// link time. An energy's condition finds its model by this same name.
__attribute__((no_sanitize("vptr"))) scalarField
heatCapacity(const fvPatchScalarField& energy, const fvPatchScalarField& T)
{
    const auto& thermo = static_cast<const basicThermo&>(
        energy.db().lookupObject<IOdictionary>(IOobject::groupName(
            "thermophysicalProperties", energy.internalField().group())));
    const label patchi = energy.patch().index();
    return thermo.Cpv(thermo.p().boundaryField()[patchi], T, patchi);
}

bool extrapolatesProfile(const fvPatchVectorField& condition)
{
    return isType<flowRateInlet>(condition) &&
           profileSwitchOf(static_cast<const flowRateInlet&>(condition));
}

#define INSTANTIATE(Type)                                                      \
    template Field<Type> interfaceJump(const fvPatchField<Type>&);             \
    template Field<Type> fromPartner(                                          \
        const mappedPatchBase&, const Field<Type>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss

#endif
