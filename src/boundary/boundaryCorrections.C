// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryCorrections.H"

#include "conditions.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

namespace
{

template<class Type>
Type normalPart(const boundaryFace& face, const Type& value)
{
    return (value - transform(reflectionIn(face.toFoot), value)) / 2;
}

//- A wedge's face has the value of its cell, turned about the axis into its
//  plane. This takes it on to the face centre.
template<class Type>
Type riseInWedge(
    const wedgePolyPatch& wedge,
    const boundaryFace& face,
    const gradientOf<Type>& g)
{
    // The chord of the turn runs halfway between the normals of the two planes
    const vector chord = wedge.n() + wedge.centreNormal() *
                                         sign(wedge.centreNormal() & wedge.n());
    const vector toCentre = face.toFoot + face.slide -
                            chord * (mag(face.toFoot) / (chord & wedge.n()));
    return transform(wedge.faceT(), Type(along(toCentre & wedge.faceT(), g)));
}

} // namespace

template<class Type>
boundaryCorrections<Type>::boundaryCorrections(
    const volField<Type>& field,
    const placementOptions& options,
    gradients gradientIn)
    : field_(field),
      option_(options.boundary),
      gradientIn_(std::move(gradientIn)),
      placed_(field, {boundaryOption::automatic, options.excludedPatches})
{
}

template<class Type>
template<class Item, class Term>
void boundaryCorrections<Type>::forEachFace(
    const label patchi, UList<Item>& values, Term term) const
{
    const patchPlacement where = placed_.patches[patchi];
    if (where.isCoupled() || where.excluded ||
        fluxKindOf(governing(field_.boundaryField()[patchi])) ==
            fluxKind::counted)
    {
        return;
    }

    for (const boundarySlot& face : placed_.geometry.facesOf(patchi))
    {
        if (face.share > 0 &&
            (!face.hasFarFoot || placed_.fraction(patchi, face.slot) == 1))
        {
            values[face.index] = term(face, gradientIn_(face.cell));
        }
    }
}

template<class Type>
void boundaryCorrections<Type>::ofValues(
    const label patchi, UList<Type>& values) const
{
    const patchPlacement where = placed_.patches[patchi];
    const boundaryOption option =
        where.isInFace() ? option_ : boundaryOption::automatic;
    if (option == boundaryOption::centre ||
        (option == boundaryOption::automatic && where.at == valueAt::centre))
    {
        return;
    }

    const auto* wedge =
        where.at == valueAt::wedge
            ? &refCast<const wedgePolyPatch>(polyPatches(field_.mesh())[patchi])
            : nullptr;
    forEachFace(
        patchi, values,
        [&](const boundarySlot& face, const gradientOf<Type>& g) -> Type
        {
            if (wedge)
            {
                return riseInWedge<Type>(*wedge, face, g);
            }
            Type rise = placed_.riseToCentre(face, g);
            if (where.fixesFlow)
            {
                rise -= normalPart(face, rise);
            }
            if (option == boundaryOption::automatic)
            {
                return rise;
            }

            // From the foot, but for the flow through the face
            const Type whole = along(face.slide, g);
            return std::is_same_v<Type, vector>
                       ? Type(whole + normalPart(face, Type(rise - whole)))
                       : whole;
        });
}

template<class Type>
void boundaryCorrections<Type>::ofSnGrad(
    const label patchi, UList<Type>& values) const
{
    // A symmetry plane needs none: in the full model its faces are orthogonal
    const fvPatchField<Type>& condition = field_.boundaryField()[patchi];
    const bool isCentred = option_ == boundaryOption::centre &&
                           kindOf(condition) == conditionKind::unknown &&
                           placed_.patches[patchi].isInFace();
    if (option_ == boundaryOption::normal ||
        !(isCentred || placed_.isOffFoot(patchi)) ||
        fluxKindOf(governing(condition)) == fluxKind::shared)
    {
        return;
    }

    const scalarField& deltaCoeffs = condition.patch().deltaCoeffs();
    forEachFace(
        patchi, values,
        [&](const boundarySlot& face, const gradientOf<Type>& g) -> Type
        {
            return -deltaCoeffs[face.index] *
                   (isCentred ? Type(along(face.slide, g))
                              : Type(placed_.riseFromFoot(face, g)));
        });
}

template<class Type>
void boundaryCorrections<Type>::alongWall(
    const label patchi, UList<gradientOf<Type>>& values) const
{
    if (option_ != boundaryOption::normal)
    {
        forEachFace(
            patchi, values,
            [](const boundaryFace& face, gradientOf<Type> g)
            {
                addOuter(
                    g, -face.toFoot / magSqr(face.toFoot),
                    Type(along(face.toFoot, g)));
                return g;
            });
    }
}

INSTANTIATE_CLASS(boundaryCorrections);

} // namespace Foam::taylorGauss
