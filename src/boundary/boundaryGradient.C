// SPDX-License-Identifier: GPL-3.0-or-later

#include "boundaryGradient.H"

#include "prefetch.H"

#include "noSlipFvPatchVectorField.H"
#include "surfaceFields.H"
#include "zeroGradientFvPatchField.H"

namespace Foam::taylorGauss
{

namespace
{

//- One face's part of fvPatch::nf(), which would make a field
KERNEL_STEP inline vector unitNormal(const vector& area, const scalar size)
{
    return area * (1 / size);
}

//- For each face of a skewed patch, the unit normal, and the vector from the
//  cell to the face centre over its normal part
struct skewedNormals
{
    std::vector<std::vector<std::pair<vector, vector>>> patches;

    static const skewedNormals& of(const meshGeometry& geometry)
    {
        return geometryCache(geometry.mesh()).get<skewedNormals>("", geometry);
    }

    explicit skewedNormals(const meshGeometry& geometry)
        : patches(geometry.patches().size())
    {
        for (const fvPatch& patch : geometry.mesh().boundary())
        {
            const patchGeometry& faces = geometry.patch(patch.index());
            if (faces.isSkewed &&
                geometry.patches().kind(patch.index()) == patchKind::ordinary)
            {
                const scalarField& sizes = patch.magSf();
                const scalarField& deltaCoeffs = patch.deltaCoeffs();
                patches[patch.index()].reserve(patch.size());
                forAll(patch, i)
                {
                    patches[patch.index()].emplace_back(
                        unitNormal(faces.areas[i], sizes[i]),
                        deltaCoeffs[i] * (faces.centres[i] -
                                          geometry.cellCentre(faces.cells[i])));
                }
            }
        }
    }
};

//- Sets the normal part of the gradient on one patch, in one pass and with no
//  temporary field for the usual conditions
template<class Type>
struct normalPartSetter
{
    using gradient = gradientOf<Type>;

    const fvPatchField<Type>& condition;
    const placement& placed;
    const meshGeometry& geometry;
    const skewedNormals& skewed;

    //- Of the cells, or null to start from the values that the faces have
    const gradient* inside;
    gradient* values;

    //- directions(i) gives a face's pair of vectors as skewedNormals has them
    template<class NormalGradient, class Directions>
    void setFrom(const NormalGradient snGrad, const Directions directions) const
    {
        const label n = condition.size();
        const label* const cells =
            geometry.patch(condition.patch().index()).cells;
        const Type* const field = condition.primitiveField().cdata();

        // GCC 9 crashes on this lambda if its parameter is auto
        runWith(
            defaultKernel(),
            [=, from = inside, to = values](bool) KERNEL_STEP
            {
                for (label i = 0; i < n; ++i)
                {
                    // The cells have left the nearest caches by now
                    constexpr label ahead = 16;
                    const label later = cells[min(i + ahead, n - 1)];
                    fetch(from, later);
                    fetch(field, later);

                    const auto [normal, toValue] = directions(i);
                    gradient g = from[cells[i]];
                    addOuter(
                        g, normal,
                        Type(snGrad(i, cells[i]) - along(toValue, g)));
                    to[i] = g;
                }
            });
    }

    template<class NormalGradient>
    [[gnu::flatten]] void setFrom(NormalGradient snGrad) const
    {
        const label patchi = condition.patch().index();
        const vector* const areas = geometry.patch(patchi).areas;

        const label* const cells = geometry.patch(patchi).cells;
        const scalar* const sizes = condition.patch().magSf().cdata();
        const patchPlacement where = placed.patches[patchi];

        const bool isOffFoot = placed.isOffFoot(patchi, geometry);

        // The loop below, made short for the usual patches
        if (inside && !where.excluded && !isOffFoot)
        {
            return setFrom(
                snGrad,
                [=](const label i)
                {
                    const vector n = unitNormal(areas[i], sizes[i]);
                    return std::pair(n, n);
                });
        }
        if (inside && !where.excluded && where.at == valueAt::centre &&
            skewed.patches[patchi].size())
        {
            return setFrom(
                snGrad, [normals = skewed.patches[patchi].data()](const label i)
                { return normals[i]; });
        }

        const scalar* const deltaCoeffs =
            condition.patch().deltaCoeffs().cdata();
        forAll(condition, i)
        {
            gradient g = inside ? inside[cells[i]] : values[i];

            // An excluded value may be anything, and must not spread
            if (!where.excluded || isFinite(condition[i]))
            {
                const vector n = unitNormal(areas[i], sizes[i]);
                Type change = snGrad(i, cells[i]);
                change -= along(n, g);
                if (isOffFoot)
                {
                    change -= deltaCoeffs[i] *
                              placed.riseFromFoot(
                                  patchi, geometry.patches().slot(patchi, i),
                                  geometry.face(patchi, i), g);
                }
                addOuter(g, n, change);
            }
            values[i] = g;
        }
    }

    void operator()() const
    {
        // Exact types only: a derived condition may have its own snGrad(). The
        // wall functions are in another library, so they go by name.
        const word& type = condition.type();
        if (type == "kqRWallFunction" ||
            isType<zeroGradientFvPatchField<Type>>(condition))
        {
            setFrom([](label, label) { return Type(Zero); });
        }
        else if (
            type == "omegaWallFunction" || type == "epsilonWallFunction" ||
            isType<fixedValueFvPatchField<Type>>(condition) ||
            isType<calculatedFvPatchField<Type>>(condition) ||
            isType<noSlipFvPatchVectorField>(condition))
        {
            const scalar* const deltaCoeffs =
                condition.patch().deltaCoeffs().cdata();
            const Type* const faceValues = condition.cdata();
            const Type* const cellValues = condition.primitiveField().cdata();
            setFrom(
                [=](const label i, const label celli)
                {
                    return deltaCoeffs[i] * (faceValues[i] - cellValues[celli]);
                });
        }
        else
        {
            const tmp<Field<Type>> snGrad = condition.snGrad();
            setFrom([slopes = snGrad().cdata()](const label i, label)
                    { return slopes[i]; });
        }
    }
};

} // namespace

template<class Type>
void setBoundaryGradient(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    volField<gradientOf<Type>>& gradient)
{
    using extrapolated = extrapolatedCalculatedFvPatchField<gradientOf<Type>>;

    evaluateConstraints(field, gradient);
    auto& patches = gradient.boundaryFieldRef();
    const skewedNormals& skewed = skewedNormals::of(geometry);
    forAll(patches, patchi)
    {
        const fvPatchField<Type>& condition = field.boundaryField()[patchi];
        if (!condition.coupled())
        {
            normalPartSetter<Type>{
                condition,
                placed,
                geometry,
                skewed,
                isType<extrapolated>(patches[patchi]) ? gradient.cdata()
                                                      : nullptr,
                patches[patchi].data()}();
        }
    }
}

template<class Type>
std::array<tmp<volField<Type>>, 3> partialFields(
    const volField<Type>& field,
    const placement& placed,
    const meshGeometry& geometry,
    const UList<gradientOf<Type>>& gradient)
{
    std::array<tmp<volField<Type>>, 3> result;
    for (direction d = 0; d < 3; ++d)
    {
        result[d] = newGradient<Type>(
            field, "dd" + std::string(1, "xyz"[d]) + '(' + field.name() + ')');
        volField<Type>& part = result[d].ref();
        forAll(gradient, celli)
        {
            part[celli] = partial(gradient[celli], d);
        }
        part.correctBoundaryConditions();
    }

    const skewedNormals& skewed = skewedNormals::of(geometry);
    for (const fvPatchField<Type>& condition : field.boundaryField())
    {
        if (condition.coupled())
        {
            continue;
        }
        List<gradientOf<Type>> values(condition.size());
        normalPartSetter<Type>{condition, placed,           geometry,
                               skewed,    gradient.cdata(), values.data()}();
        for (direction d = 0; d < 3; ++d)
        {
            Field<Type>& part =
                result[d].ref().boundaryFieldRef()[condition.patch().index()];
            forAll(values, i)
            {
                part[i] = partial(values[i], d);
            }
        }
    }
    return result;
}

template void setBoundaryGradient(
    const volScalarField&,
    const placement&,
    const meshGeometry&,
    volVectorField&);
template void setBoundaryGradient(
    const volVectorField&,
    const placement&,
    const meshGeometry&,
    volTensorField&);

#define INSTANTIATE(Type)                                                      \
    template std::array<tmp<volField<Type>>, 3> partialFields(                 \
        const volField<Type>&, const placement&, const meshGeometry&,          \
        const UList<gradientOf<Type>>&);
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

} // namespace Foam::taylorGauss
