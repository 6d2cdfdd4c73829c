// SPDX-License-Identifier: GPL-3.0-or-later

#include "assembledOperator.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "coefficientSet.H"
#include "componentCoupling.H"
#include "gatherKernel.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

operatorRows::operatorRows(
    const schemeOptions& options,
    const meshGeometry& meshShape,
    placement&& where)
    : geometry(meshShape),
      placed(std::move(where)),
      samples(stencil::of(options.stencil, geometry, placed))
{
    samples.appendGhosts(placed, geometry.patches());

    const schemeDefinition& scheme = options.definition;
    const rowRule rule{
        options.atIntersection ? scheme.weighAtIntersection : scheme.weigh,
        options.exponent, scheme.isQuadratic};

    // The samples of a wide row lie across no face, so they have no area
    const rowRule wideRule =
        options.stencil == stencilKind::points ? rule : leastSquaresRule;

    const fvMesh& mesh = geometry.mesh();
    const std::string ruleText = options.ruleText();
    auto& set = topologyCache(mesh).get<coefficientSet>(ruleText);
    set.dropUnused();

    const farFeet* centred = scheme.isRobust ? &farFeet::of(geometry) : nullptr;
    boundaryLocator locator{geometry, placed};
    parts.reserve(samples.blocks().size());
    for (const auto& block : samples.blocks())
    {
        locator.centred = block->isWide() ? nullptr : centred;
        parts.push_back(
            {*block, set.of(block, block->isWide() ? wideRule : rule, locator),
             locator.centred});
    }

    const std::string entry = ruleText + options.placementText(mesh);
    if (set.isNewTo(entry, geometry))
    {
        logSetUp(entry, *this, scheme.isRobust);
    }
}

List<cellRule> operatorRows::rules() const
{
    List<cellRule> result(geometry.mesh().nCells(), cellRule::usual);
    std::copy(
        samples.reasons().begin(), samples.reasons().end(), result.begin());
    for (const part& rows : parts)
    {
        for (const auto& [celli, rule] : rows.coefficients.report().exceptions)
        {
            result[celli] = rule;
        }
    }
    return result;
}

void operatorRows::release(const schemeOptions& options, const fvMesh& mesh)
{
    topologyCache(mesh).erase<coefficientSet>(options.ruleText());
}

template<class Type>
assembledOperator<Type>::assembledOperator(
    const schemeOptions& options, const volField<Type>& values)
    : assembledOperator(options, values, meshGeometry::of(values.mesh()))
{
}

template<class Type>
assembledOperator<Type>::assembledOperator(
    const schemeOptions& options,
    const volField<Type>& values,
    const meshGeometry& meshShape)
    : operatorRows(options, meshShape, placement(values, meshShape, options)),
      field(values),
      fetched(boundaryValues(field, placed, geometry))
{
    samples.appendGhosts(
        fetched, [&](const label celli) { return field[celli]; });
    warmUp(field.primitiveField());
}

template<class Type>
void assembledOperator<Type>::apply(
    const part& rows, gradientOf<Type>* const result) const
{
    gather(
        rows.coefficients.values(),
        fieldArrays(field.primitiveField(), fetched, result));

    if constexpr (std::is_same_v<Type, vector>)
    {
        if (rows.coefficients.has(&patchPlacement::couplesComponents))
        {
            componentCoupling coupling;
            rows.coefficients.values().forEachRow(
                [&](const rowView& row, const rowVectors& c)
                {
                    if (coupling.setUp(row, c, rows, placed))
                    {
                        result[row.cell()] = coupling.solve(result[row.cell()]);
                    }
                });
        }
    }
}

template<class Type>
void assembledOperator<Type>::apply(gradientOf<Type>* const result) const
{
    for (const part& rows : parts)
    {
        apply(rows, result);
    }
}

template<class Type>
tmp<volField<gradientOf<Type>>> gradientField(
    const schemeOptions& options, const volField<Type>& field, const word& name)
{
    const assembledOperator<Type> op(options, field);
    auto gradient = newGradient<gradientOf<Type>>(field, name);
    op.apply(gradient.ref().data());
    setBoundaryGradient(field, op.placed, op.geometry, gradient.ref());
    return gradient;
}

#define INSTANTIATE(Type) template struct assembledOperator<Type>;
FOR_EACH_FIELD_TYPE(INSTANTIATE)
#undef INSTANTIATE

template tmp<volVectorField>
gradientField(const schemeOptions&, const volScalarField&, const word&);
template tmp<volTensorField>
gradientField(const schemeOptions&, const volVectorField&, const word&);

} // namespace Foam::taylorGauss
