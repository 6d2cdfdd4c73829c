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

template<class Type>
struct summation : gaussSumTerms
{
    using gradient = gradientOf<Type>;

    const volField<Type>& field;
    const volField<gradient>& inner;
    const faceCorrections& corrections;
    const scalar* volumes;
    gradient* results;

    //- This is t & g, which OpenFOAM keeps from being inlined.
    static gradient times(const tensor& t, const gradient& g)
    {
        return gradient(
            along(partial(t, 0), g), along(partial(t, 1), g),
            along(partial(t, 2), g));
    }

    //- Add the residuals of some inner faces, and their skew if they are
    //  triangles.
    template<bool AreTriangles>
    KERNEL_STEP void addFaces(const std::vector<label>& faces) const
    {
        const label* const owners = geometry.mesh().owner().cdata();
        const label* const neighbours = geometry.mesh().neighbour().cdata();
        const char* const isSummed = summed.isSummed.data();
        const Type* const values = field.cdata();
        const gradient* const g = inner.cdata();
        for (const label facei : faces)
        {
            const label owner = owners[facei];
            const label other = neighbours[facei];
            const faceSample face = geometry.innerFace(facei);
            const scalar f = fractionOf(face, interpolateAt);
            const Type rise = values[other] - values[owner];
            Type ours =
                scalar(isSummed[owner]) * (rise - along(face.offset, g[owner]));
            Type theirs =
                scalar(isSummed[other]) * (rise - along(face.offset, g[other]));
            if constexpr (AreTriangles)
            {
                const Type shift =
                    along(skewOf(face, f), gradient(g[other] - g[owner]));
                ours += shift;
                theirs += shift;
            }
            addOuter(
                results[owner], face.area, Type(f / volumes[owner] * ours));
            addOuter(
                results[other], face.area,
                Type((1 - f) / volumes[other] * theirs));
        }
    }

    void addCoupled(const label patchi) const
    {
        const Field<Type> values(
            neighbourValues(field.boundaryField()[patchi], geometry));
        const Field<gradient> theirs(
            neighbourValues(inner.boundaryField()[patchi], geometry));
        for (const boundarySlot& face : geometry.facesOf(patchi))
        {
            // A shut baffle keeps a millionth of its area, which must let no
            // value through.
            if (const label celli = face.cell;
                face.hasNeighbour() && face.share > 0)
            {
                const Type residual = values[face.index] - field[celli] -
                                      along(face.offset, inner[celli]);
                results[celli] +=
                    fractionOf(face.across(), interpolateAt) / volumes[celli] *
                    (scalar(summed.isSummed[celli]) * face.area * residual +
                     times(
                         corrections.ofSlots[face.slot],
                         theirs[face.index] - inner[celli]));
            }
        }
    }

    [[gnu::flatten]] void
    addBoundary(const label patchi, const bool hasInner) const
    {
        const Field<Type>& given = field.boundaryField()[patchi];
        const labelUList& cells =
            geometry.mesh().boundary()[patchi].faceCells();
        forAll(cells, i)
        {
            if (const label celli = cells[i]; summed.isSummed[celli])
            {
                const boundarySlot& face =
                    geometry.slots[geometry.patches[patchi].start + i];
                const Type rise = placed.riseForSum<Type>(
                    face, given[i] - field[celli],
                    hasInner ? &inner[celli] : nullptr);
                results[celli] += face.area / volumes[celli] *
                                  (rise - along(face.toFace(), inner[celli]));
            }
        }
    }

    void sum(const bool hasInner) const
    {
        // As plain numbers, the gradients are copied faster.
        std::copy_n(
            componentsOf(inner.cdata()),
            std::size_t(field.size()) * gradient::nComponents,
            reinterpret_cast<scalar*>(results));
        forAll(placed.patches, patchi)
        {
            placed.patches[patchi].isCoupled() ? addCoupled(patchi)
                                               : addBoundary(patchi, hasInner);
        }
        const manyTriangles& triangles = geometry.cached<manyTriangles>();
        runWith(
            defaultKernel(),
            [&](auto) KERNEL_STEP
            {
                addFaces<true>(triangles);
                addFaces<false>(summed.faces);
            });
        corrections.inside.add(inner.cdata(), results);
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
        for (const axisCell& onAxis : geometry.axisCells)
        {
            const vector outwards =
                normalised(-geometry.slots[onAxis.slot].offset);
            gradient& result = results[onAxis.cell];
            result += outwards *
                      along(outwards, gradient(inner[onAxis.cell] - result));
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
    const bool hasInner = inner.valid();
    const auto given =
        hasInner ? inner : newGradient<gradientOf<Type>>(field, name);
    auto& g = const_cast<volField<gradientOf<Type>>&>(given());
    if (!hasInner)
    {
        g == dimensioned<gradientOf<Type>>(g.dimensions(), Zero);
    }

    // The inner gradient needed that name for oversetInterpolationSuppressed,
    // but "cache" must see the result alone.
    g.rename(name + ":inner");

    auto result = newGradient<gradientOf<Type>>(field, name);
    const summation<Type> sum{
        terms,
        field,
        g,
        terms.geometry.template cachedOn<faceCorrections>(
            nullptr, terms.interpolateAt, terms.interpolateAt),
        field.mesh().V().cdata(),
        result.ref().data()};
    sum.sum(hasInner);
    sum.project();
    if (hasInner)
    {
        sum.mendAxisCells();
    }
    for (label celli = 0; terms.summed.keepsInner && celli < g.size(); ++celli)
    {
        if (!terms.summed.isSummed[celli])
        {
            sum.results[celli] = g[celli];
        }
    }

    setBoundaryGradient(field, terms.placed, result.ref());
    return result;
}

INSTANTIATE_WHOLE(gaussSum);

} // namespace Foam::taylorGauss
