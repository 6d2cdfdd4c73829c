// SPDX-License-Identifier: GPL-3.0-or-later
//
// This is forkBoundary.H for openfoam.com.

#ifdef OPENFOAM

#include "forkBoundary.H"

#include "Time.H"
#include "flowRateInletVelocityFvPatchVectorField.H"
#include "mappedPatchBase.H"

#include <basicThermo.H>
#include <jumpCyclicAMIFvPatchField.H>

namespace Foam::taylorGauss
{

namespace
{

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
    return scalarField(
        thermo.Cpv(thermo.p().boundaryField()[patchi], T, patchi));
}

bool extrapolatesProfile(const fvPatchVectorField& condition)
{
    return isType<flowRateInlet>(condition) &&
           profileSwitchOf(static_cast<const flowRateInlet&>(condition));
}

INSTANTIATE_ALL(interfaceJump);
INSTANTIATE_ALL(fromPartner);

} // namespace Foam::taylorGauss

#endif
