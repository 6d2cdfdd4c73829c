// SPDX-License-Identifier: GPL-3.0-or-later

#include "gaussSum.H"

#include "boundaryValues.H"
#include "faceCorrections.H"

#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

//- Each cell sums differences from its own value. As its faces close, that is
//  the same sum, but a large mean value costs no digits.
template<class Type>
class summation
{
    using gradient = gradientOf<Type>;

    const volField<Type>& field_;
    const volField<gradient>* inner_;
    Field<gradient>& sum_;
    const fvMesh& mesh_;
    const meshGeometry& geometry_;
    const faceCorrections& corrections_;
    const vectorField& areas_;

    //- A face's value, less its owner's, and the gradient there
    struct faceValue
    {
        Type rise;
        gradient slope;
    };

    gradient innerIn(const label celli) const
    {
        return inner_ ? (*inner_)[celli] : gradient(Zero);
    }

    faceValue interpolate(
        const faceCorrections::interpolation& face,
        const label owner,
        const Type& otherValue,
        const gradient& otherSlope) const
    {
        const gradient slope = lerp(innerIn(owner), otherSlope, face.alpha);
        return {
            face.alpha * (otherValue - field_[owner]) + (face.skew & slope),
            slope};
    }

    gradient
    flux(const label facei, const vector& area, const faceValue& value) const
    {
        const tensor* warp = corrections_.warp(facei);
        const gradient flat = area * value.rise;
        return warp ? flat + (*warp & value.slope) : flat;
    }

    gradient
    flux(const label patchi, const label i, const faceValue& value) const
    {
        return flux(
            mesh_.nInternalFaces() + geometry_.patches().slot(patchi, i),
            geometry_.patch(patchi).areas[i], value);
    }

    faceValue onBoundary(
        const fvPatchField<Type>& condition,
        const placement& placed,
        const label i) const
    {
        const label patchi = condition.patch().index();
        const patchPlacement where = placed.patches[patchi];
        const label celli = condition.patch().faceCells()[i];
        const boundaryFace& face = corrections_.patch(patchi)[i].face;
        const gradient slope = innerIn(celli);

        // A wedge's value is the cell's, turned. It belongs neither to the foot
        // nor to the face centre, so the inner gradient alone does better.
        if (where.excluded || face.share == 0 ||
            (where.at == valueAt::wedge && inner_))
        {
            return {(face.toFoot + face.slide) & slope, slope};
        }

        return {
            condition[i] - field_[celli] +
                placed.riseToCentre(
                    patchi, geometry_.patches().slot(patchi, i), face, slope),
            slope};
    }

public:
    summation(
        const volField<Type>& field,
        const meshGeometry& geometry,
        const volField<gradient>* inner,
        Field<gradient>& sum)
        : field_(field),
          inner_(inner),
          sum_(sum),
          mesh_(field.mesh()),
          geometry_(geometry),
          corrections_(geometryCache(mesh_).get<faceCorrections>("", geometry)),
          areas_(mesh_.Sf())
    {
        sum_ = Zero;
    }

    void addInternalFaces()
    {
        const labelUList& owners = mesh_.faceOwner();
        const labelUList& neighbours = mesh_.faceNeighbour();

        forAll(corrections_.internal(), facei)
        {
            const label owner = owners[facei];
            const label other = neighbours[facei];
            faceValue value = interpolate(
                corrections_.internal()[facei], owner, field_[other],
                innerIn(other));
            sum_[owner] += flux(facei, areas_[facei], value);
            value.rise -= field_[other] - field_[owner];
            sum_[other] -= flux(facei, areas_[facei], value);
        }
    }

    void addCoupled(const fvPatch& patch)
    {
        const label patchi = patch.index();
        const Field<Type> values(
            neighbourValues(field_.boundaryField()[patchi], geometry_));
        const Field<gradient> slopes(
            inner_ ? neighbourValues(inner_->boundaryField()[patchi], geometry_)
                   : tmp<Field<gradient>>::New(patch.size(), Zero));

        forAll(patch, i)
        {
            const label celli = patch.faceCells()[i];
            sum_[celli] += flux(
                patchi, i,
                interpolate(
                    corrections_.patch(patchi)[i], celli, values[i],
                    slopes[i]));
        }
    }

    void addPatches(const placement& placed)
    {
        for (const fvPatch& patch : mesh_.boundary())
        {
            const label patchi = patch.index();
            if (placed.patches[patchi].isCoupled())
            {
                addCoupled(patch);
                continue;
            }
            forAll(patch, i)
            {
                sum_[patch.faceCells()[i]] += flux(
                    patchi, i,
                    onBoundary(field_.boundaryField()[patchi], placed, i));
            }
        }
    }

    void divideByVolumes()
    {

        const scalarField& volumes = mesh_.V();
        forAll(sum_, celli)
        {
            const subspace& solved = geometry_.directions()[celli].solved;
            const gradient mean = sum_[celli] * (1 / volumes[celli]);
            sum_[celli] = solved.rank < 3 ? solved.projector & mean : mean;
        }
    }

    //- Beside the axis, linear face values are far off for a field like r^2.
    //The
    //  radial sum conserves nothing, as the wedge faces add to it, so replace
    //  it.
    void mendAxisCells()
    {
        label slot = geometry_.patches().nFaces();
        for (const axisCell& onAxis : geometry_.patches().axisCells())
        {
            const vector outwards = normalised(geometry_.image(slot++).radius);
            gradient& result = sum_[onAxis.cell];
            addOuter(
                result, outwards,
                along(outwards, gradient(innerIn(onAxis.cell) - result)));
        }
    }
};

} // namespace

template<class Type>
void gaussSum(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    const volField<gradientOf<Type>>* inner,
    Field<gradientOf<Type>>& result)
{
    summation<Type> sum(field, geometry, inner, result);
    sum.addInternalFaces();
    sum.addPatches(placed);
    sum.divideByVolumes();
    if (inner)
    {
        sum.mendAxisCells();
    }
}

template void gaussSum(
    const volScalarField&,
    const placement&,
    const meshGeometry&,
    const volVectorField*,
    vectorField&);
template void gaussSum(
    const volVectorField&,
    const placement&,
    const meshGeometry&,
    const volTensorField*,
    tensorField&);

} // namespace Foam::taylorGauss
