// SPDX-License-Identifier: GPL-3.0-or-later

#include "gaussSum.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "farFeet.H"
#include "kernelKind.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

//- Each cell sums differences from its own value. As its faces close, that is
//  the same sum, but a large mean value costs no digits.
template<class Type>
struct summation
{
    using gradient = gradientOf<Type>;

    const volField<Type>& field;
    const volField<gradient>* inner;
    const meshGeometry& geometry;
    const faceCorrections& corrections;
    gradient* sums;

    gradient innerIn(const label celli) const
    {
        return inner ? (*inner)[celli] : gradient(Zero);
    }

    template<class Value>
    static Value
    between(const Value& ours, const Value& theirs, const scalar fraction)
    {
        return ours + fraction * (theirs - ours);
    }

    //- t & g, which OpenFOAM keeps from being inlined
    static gradient times(const tensor& t, const gradient& g)
    {
        return gradient(
            along(partial(t, 0), g), along(partial(t, 1), g),
            along(partial(t, 2), g));
    }

#ifdef AVX2_FUNCTION
    AVX2_FUNCTION void addInternalFacesAvx2() const { addInternalFaces(); }
#endif

    [[gnu::flatten]] void addInternalFaces() const
    {
        const fvMesh& mesh = field.mesh();
        const label* const owners = mesh.owner().cdata();
        const label* const neighbours = mesh.neighbour().cdata();
        const vector* const areas = mesh.Sf().cdata();
        const scalar* const fractions = corrections.fractions.cdata();
        const Type* const values = field.cdata();
        gradient* const sum = sums;

        const gradient* const slopes = inner ? inner->cdata() : nullptr;
        const auto* next = corrections.internal.data();

        for (label facei = 0, n = mesh.nInternalFaces(); facei < n; ++facei)
        {
            const label owner = owners[facei];
            const label other = neighbours[facei];
            const gradient whole =
                areas[facei] * (values[other] - values[owner]);
            gradient part = fractions[facei] * whole;
            if (slopes && next->face == facei)
            {
                __builtin_prefetch(next + 16);
                part += times(
                    next++->factor,
                    between(slopes[owner], slopes[other], fractions[facei]));
            }
            sum[owner] += part;
            sum[other] += whole - part;
        }
    }

    void addCoupled(const label patchi) const
    {
        const patchGeometry& patch = geometry.patch(patchi);
        const auto& [fractions, skews, warped] = corrections.patches[patchi];
        const Field<Type> values(
            neighbourValues(field.boundaryField()[patchi], geometry));
        Field<gradient> slopes(values.size(), gradient(Zero));
        if (inner)
        {
            slopes = neighbourValues(inner->boundaryField()[patchi], geometry);
        }

        forAll(values, i)
        {
            const label celli = patch.cells[i];
            slopes[i] = between(innerIn(celli), slopes[i], fractions[i]);
            sums[celli] +=
                patch.areas[i] * (fractions[i] * (values[i] - field[celli]) +
                                  along(skews[i], slopes[i]));
        }
        for (const auto& [i, warp] : warped)
        {
            sums[patch.cells[i]] += times(warp, slopes[i]);
        }
    }

    [[gnu::flatten]] void addBoundary(
        const label patchi,
        const placement& placed,
        const farFeet& centred) const
    {
        const patchGeometry& patch = geometry.patch(patchi);
        const patchPlacement where = placed.patches[patchi];
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];

        // A wedge's value is the cell's, turned. It belongs neither to the foot
        // nor to the face centre, so the inner gradient alone does better.
        const bool extrapolates =
            where.excluded || (where.at == valueAt::wedge && inner);

        forAll(condition, i)
        {
            const label celli = patch.cells[i];
            if (where.at == valueAt::centre && !extrapolates && !patch.isShared)
            {
                sums[celli] += patch.areas[i] * (condition[i] - field[celli]);
                continue;
            }

            const label slot = geometry.patches().slot(patchi, i);
            const boundaryFace face = geometry.face(patchi, i);
            Type rise;
            if (extrapolates || face.share == 0)
            {
                rise = along(face.toFoot + face.slide, innerIn(celli));
            }
            else
            {
                rise = condition[i] - field[celli];
                if (where.at != valueAt::centre && !centred[slot])
                {
                    rise +=
                        placed.riseToCentre(patchi, slot, face, innerIn(celli));
                }
            }
            sums[celli] += patch.areas[i] * rise;
        }
        for (const auto& [i, warp] : corrections.patches[patchi].warped)
        {
            sums[patch.cells[i]] += times(warp, innerIn(patch.cells[i]));
        }
    }

    //- The empty sides of a column that tapers have some area along it
    void addEmpty(const polyPatch& patch) const
    {
        const auto areas = patch.faceAreas();
        const auto centres = patch.faceCentres();
        forAll(areas, i)
        {
            const label celli = patch.faceCells()[i];
            sums[celli] +=
                areas[i] *
                along(centres[i] - geometry.cellCentre(celli), innerIn(celli));
        }
    }

    [[gnu::flatten]] void divideByVolumes() const
    {
        const scalarField& volumes = field.mesh().V();
        forAll(volumes, celli)
        {
            sums[celli] *= 1 / volumes[celli];
            if (const subspace& solved = geometry.directions()[celli].solved;
                solved.rank < 3)
            {
                sums[celli] = times(solved.projector, sums[celli]);
            }
        }
    }

    //- Beside the axis, linear face values are far off for a field like r^2.
    // The
    //  radial sum conserves nothing, as the wedge faces add to it, so replace
    //  it.
    void mendAxisCells() const
    {
        label slot = geometry.patches().nFaces();
        for (const axisCell& onAxis : geometry.patches().axisCells())
        {
            const vector outwards = normalised(geometry.image(slot++).radius);
            gradient& result = sums[onAxis.cell];
            result += outwards *
                      along(outwards, gradient(innerIn(onAxis.cell) - result));
        }
    }
};

} // namespace

template<class Type>
tmp<volField<gradientOf<Type>>> gaussSum(
    const volField<Type>& field,
    const tmp<volField<gradientOf<Type>>>& inner,
    const gaussSumOptions& options,
    const word& name)
{
    // The inner gradient needed that name for oversetInterpolationSuppressed,
    // but "cache" must see the result alone
    if (inner.valid())
    {
        inner.ref().rename(name + ":inner");
    }

    const meshGeometry& geometry = meshGeometry::of(field.mesh());
    const placement placed(field, geometry, options.placing);
    const farFeet none;
    const farFeet& centred =
        options.centresFarFeet ? farFeet::of(geometry) : none;

    auto result = newGradient<gradientOf<Type>>(field, name);
    std::fill(result.ref().begin(), result.ref().end(), gradientOf<Type>(Zero));
    const summation<Type> sum{
        field, inner.valid() ? &inner() : nullptr, geometry,
        geometryCache(field.mesh())
            .template get<faceCorrections>(
                std::string(1, char(options.interpolateAt)), geometry,
                options.interpolateAt),
        result.ref().data()};

#ifdef AVX2_FUNCTION
    if (defaultKernel() == kernelKind::avx2)
    {
        sum.addInternalFacesAvx2();
    }
    else
#endif
    {
        sum.addInternalFaces();
    }

    forAll(placed.patches, patchi)
    {
        if (placed.patches[patchi].isCoupled())
        {
            sum.addCoupled(patchi);
        }
        else if (
            geometry.patches().kind(patchi) == patchKind::empty &&
            !geometry.directions().areUniform())
        {
            sum.addEmpty(polyPatches(field.mesh())[patchi]);
        }
        else
        {
            sum.addBoundary(patchi, placed, centred);
        }
    }
    sum.divideByVolumes();
    if (inner.valid())
    {
        sum.mendAxisCells();
    }

    setBoundaryGradient(field, placed, geometry, result.ref());
    return result;
}

template tmp<volVectorField> gaussSum(
    const volScalarField&,
    const tmp<volVectorField>&,
    const gaussSumOptions&,
    const word&);
template tmp<volTensorField> gaussSum(
    const volVectorField&,
    const tmp<volTensorField>&,
    const gaussSumOptions&,
    const word&);

} // namespace Foam::taylorGauss
