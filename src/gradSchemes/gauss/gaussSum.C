// SPDX-License-Identifier: GPL-3.0-or-later

#include "gaussSum.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "gatherKernel.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

//- Each cell sums differences from its own value. As its faces close, that is
//  the same sum, but a large mean value costs no digits.
template<class Type>
struct summation : gaussSumTerms
{
    using gradient = gradientOf<Type>;

    const volField<Type>& field;
    const volField<gradient>* inner;
    const faceCorrections& corrections;
    gradient* results;

    gradient innerIn(const label celli) const
    {
        return inner ? (*inner)[celli] : gradient(Zero);
    }

    scalar plainWeight(const label celli) const
    {
        return plain.weights.empty() ? 0 : plain.weights[celli];
    }

    //- t & g, which OpenFOAM keeps from being inlined
    static gradient times(const tensor& t, const gradient& g)
    {
        return gradient(
            along(partial(t, 0), g), along(partial(t, 1), g),
            along(partial(t, 2), g));
    }

    KERNEL_STEP void sumPlainTerms() const
    {
        gradient* const sums = results;
        const scalar* const weights = plain.weights.data();
        forAll(field, celli)
        {
            sums[celli] = weights[celli] == 0 ? innerIn(celli) : gradient(Zero);
        }

        const Type* const values = field.cdata();
        const vector* area = plain.areas.data();
        for (const auto [owner, other, fraction] : plain.pairs)
        {
            const gradient whole = *area++ * (values[other] - values[owner]);
            const scalar ours = fraction * weights[owner];
            const scalar theirs = (1 - fraction) * weights[other];
            sums[owner] += ours * whole;
            sums[other] += theirs * whole;
        }
        for (const auto& [celli, factor] : plain.ownFactors)
        {
            sums[celli] += times(factor, innerIn(celli));
        }
    }

    void sumInside() const
    {
        if (plain.weights.empty() && inner)
        {
            // As plain numbers, which are copied faster
            std::copy_n(
                componentsOf(inner->primitiveField()),
                std::size_t(inner->size()) * gradient::nComponents,
                reinterpret_cast<scalar*>(results));
        }
        else
        {
            runWith(
                defaultKernel(), [&](auto) KERNEL_STEP { sumPlainTerms(); });
        }
        if (inner)
        {
            corrections.inside.add(inner->cdata(), results);
        }
    }

    void addCoupled(const label patchi) const
    {
        const patchGeometry& patch = geometry.patch(patchi);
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
            const auto& [fraction, factor] = corrections.patches[patchi][i];
            results[celli] += fraction * plainWeight(celli) * patch.areas[i] *
                                  (values[i] - field[celli]) +
                              times(factor, slopes[i] - innerIn(celli));
        }
    }

    [[gnu::flatten]] void addBoundary(const label patchi) const
    {
        const patchGeometry& patch = geometry.patch(patchi);
        const risesToCentres<Type> rises{
            field.boundaryField()[patchi], placed, geometry, centred,
            bool(inner)};
        forAll(rises.condition, i)
        {
            const label celli = patch.cells[i];
            if (plain.weights[celli] != 0)
            {
                results[celli] += plain.weights[celli] * patch.areas[i] *
                                  rises(i, innerIn(celli));
            }
        }
    }

    //- N takes a coupled patch's values to be those of the cells across. Where
    //  the condition is not coupled, they stand for the face centres instead.
    void uncouple(const label patchi) const
    {
        const patchGeometry& patch = geometry.patch(patchi);
        const auto& faces = corrections.patches[patchi];
        for (label i = 0; i < label(faces.size()); ++i)
        {
            const label celli = patch.cells[i];
            const faceSample face = geometry.coupledFace(patchi, i);
            results[celli] +=
                plain.weights[celli] * face.area *
                along(
                    vector(faces[i].fraction * face.offset - face.toFace),
                    innerIn(celli));
        }
    }

    [[gnu::flatten]] void project() const
    {
        const solvedDirections& directions = geometry.directions();
        if (!directions.areUniform() || directions.common().solved.rank < 3)
        {
            forAll(field, celli)
            {
                results[celli] =
                    times(directions[celli].solved.projector, results[celli]);
            }
        }
    }

    //- Beside the axis, linear face values are far off for a field like r^2.
    //  The radial sum conserves nothing, as the wedge faces add to it, so
    //  replace it.
    void mendAxisCells() const
    {
        label slot = geometry.patches().nFaces();
        for (const axisCell& onAxis : geometry.patches().axisCells())
        {
            const vector outwards = normalised(geometry.image(slot++).radius);
            gradient& result = results[onAxis.cell];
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
    const gaussSumTerms& terms,
    const word& name)
{
    // The inner gradient needed that name for oversetInterpolationSuppressed,
    // but "cache" must see the result alone
    if (inner.valid())
    {
        inner.ref().rename(name + ":inner");
    }

    auto result = newGradient<gradientOf<Type>>(field, name);
    const summation<Type> sum{
        terms, field, inner.valid() ? &inner() : nullptr,
        geometryCache(field.mesh())
            .template get<faceCorrections>(
                std::string(1, char(terms.interpolateAt)), terms.geometry,
                terms.interpolateAt),
        result.ref().data()};

    sum.sumInside();
    forAll(terms.placed.patches, patchi)
    {
        if (terms.placed.patches[patchi].isCoupled())
        {
            sum.addCoupled(patchi);
        }
        else if (!terms.plain.weights.empty())
        {
            sum.addBoundary(patchi);
            sum.uncouple(patchi);
        }
    }
    sum.project();
    if (inner.valid())
    {
        sum.mendAxisCells();
    }
    for (const label celli : terms.unsummed)
    {
        sum.results[celli] = sum.innerIn(celli);
    }

    setBoundaryGradient(field, terms.placed, terms.geometry, result.ref());
    return result;
}

template tmp<volVectorField> gaussSum(
    const volScalarField&,
    const tmp<volVectorField>&,
    const gaussSumTerms&,
    const word&);
template tmp<volTensorField> gaussSum(
    const volVectorField&,
    const tmp<volTensorField>&,
    const gaussSumTerms&,
    const word&);

} // namespace Foam::taylorGauss
