// SPDX-License-Identifier: GPL-3.0-or-later

#include "assembledOperator.H"

#include "boundaryGradient.H"
#include "boundaryValues.H"
#include "componentCoupling.H"
#include "gatherKernel.H"
#include "setUpLog.H"

namespace Foam::taylorGauss
{

namespace
{

//- All of an entry that decides its coefficients
auto schemeOf(const schemeOptions& options)
{
    return std::tuple(
        options.rule().weigh.ofRows, options.exponent, options.stencil(),
        options.definition.isQuadratic);
}

//- Fields share a block's coefficients if they have the same scheme, and the
//  same placement on each of the block's patches.
using coefficientKey = std::pair<
    std::invoke_result_t<decltype(schemeOf), schemeOptions>,
    std::vector<patchPlacement>>;

std::vector<operatorRows::part> partsOf(
    const blockList& blocks,
    const rowRule& rule,
    const rowPlaces& places,
    coefficientKey key)
{
    std::vector<operatorRows::part> parts;
    parts.reserve(blocks.size());
    for (const rowBlock& block : blocks)
    {
        key.second.clear();
        for (const label patchi : block.patches)
        {
            key.second.push_back(places.placed.patches[patchi]);
        }
        const fitProblem problem{block, rule, places};
        auto& coefficients = places.placed.geometry.cachedOn<blockCoefficients>(
            block.layout, key, problem);
        coefficients.followBoundary(problem);
        parts.push_back({block, coefficients, places});
    }
    return parts;
}

} // namespace

operatorRows::operatorRows(const schemeOptions& entry, placement&& where)
    : options(entry),
      placed(std::move(where)),
      samples(stencil::of(options.stencil(), placed)),
      nodes(samples.usesNodes() ? &nodeSamples::of(placed) : nullptr)
{
    if (nodes)
    {
        nodes->appendGhosts(placed);
    }

    const coefficientKey key{schemeOf(options), {}};
    faceParts = partsOf(
        faceRows(geometry, samples.withFaceRows()), options.rule(), {placed},
        key);

    // The samples of a node have their weights for areas, so it takes TG(0).
    nodalParts = partsOf(
        samples.nodal().blocks, {weighingBy<taylorGaussWeights>, 0, false},
        {placed, nodes, &samples.nodal()}, key);

    // The samples of a wide row lie across no face, so they have no area.
    wideParts = partsOf(
        samples.wide(),
        options.stencil() == stencilKind::points ? options.rule()
                                                 : leastSquaresRule,
        {placed, nodes}, key);

    if (options.stencil() != stencilKind::passing)
    {
        logSetUp(*this);
    }
}

void operatorRows::forEachWidePart(
    const std::function<void(const part&)>& visit) const
{
    std::for_each(wideParts.begin(), wideParts.end(), visit);
    if (options.stencil() != stencilKind::passing)
    {
        return;
    }

    // Each batch has some work for every cell of the mesh, so they are few.
    const label nCells = geometry.mesh().nCells();
    const label batch = max(nCells / 256, label(1024));
    const rowPlaces places{placed, nodes};
    const rowRule rule = options.rule();
    for (label first = 0; first < nCells; first += batch)
    {
        std::vector<label> cells(min(batch, nCells - first));
        std::iota(cells.begin(), cells.end(), first);
        for (const rowBlock& block : wideRows(*nodes, cells))
        {
            blockCoefficients coefficients(geometry, {block, rule, places});
            coefficients.update(geometry, {block, rule, places});
            passed.add(coefficients.report());
            visit({block, coefficients, places});
        }
    }
    logSetUp(*this);
}

solveReport operatorRows::reportOf(const std::vector<part>& parts) const
{
    solveReport report = &parts == &wideParts ? passed : solveReport();
    for (const part& rows : parts)
    {
        report.add(rows.coefficients.report());
    }
    return report;
}

List<cellRule> operatorRows::rules() const
{
    List<cellRule> result(geometry.mesh().nCells());
    std::copy(samples.rules().begin(), samples.rules().end(), result.begin());
    for (const auto& [celli, rule] : reportOf(faceParts).exceptions)
    {
        result[celli] = samples.isBeyondFaces(celli) ? result[celli] : rule;
    }

    std::vector<cellRule> ofNodes;
    for (const auto& [row, rule] : reportOf(nodalParts).exceptions)
    {
        ofNodes.resize(samples.nodal().points.size(), cellRule::usual);
        ofNodes[row] = rule;
    }
    for (std::size_t i = 0;
         !ofNodes.empty() && i < samples.nodal().cells.size(); ++i)
    {
        const auto& [celli, corners] = samples.nodal().cells[i];
        for (const label row : corners)
        {
            result[celli] = std::max(result[celli], ofNodes[row]);
        }
    }

    for (const auto& [celli, rule] : reportOf(wideParts).exceptions)
    {
        result[celli] = rule;
    }
    return result;
}

void operatorRows::release(const schemeOptions& entry, const fvMesh& mesh)
{
    meshCache::of(mesh).eraseIf(
        [&](const meshCache::item& item)
        {
            const auto* key = std::any_cast<coefficientKey>(&item.key);
            return key && key->first == schemeOf(entry);
        });
}

template<class Type>
assembledOperator<Type>::assembledOperator(
    const schemeOptions& entry, const volField<Type>& values)
    : operatorRows(entry, placement(values, entry)),
      field(values),
      fetched(boundaryValues(field, placed))
{
    appendGhosts(fetched, [&](const label celli) { return field[celli]; });
}

template<class Type>
void assembledOperator<Type>::apply(
    const part& rows,
    const Type* const own,
    gradientOf<Type>* const result) const
{
    fieldArrays arrays(field.primitiveField(), fetched, result);
    arrays.own = componentsOf(own);
    gather(rows.coefficients.values(), arrays);

    if constexpr (std::is_same_v<Type, vector>)
    {
        if (anyPatch(rows.block, placed, &patchPlacement::couplesComponents))
        {
            rows.coefficients.values().forEachRow(
                [&](const rowView& row, const UList<vector>& c)
                {
                    if (auto coupling = couplingOf(row, c, rows.places))
                    {
                        result[row.cell()] = solveCoupled(
                            std::move(*coupling), result[row.cell()]);
                    }
                });
        }
    }
}

template<class Type>
void assembledOperator<Type>::applyBeyondFaces(
    gradientOf<Type>* const result) const
{
    const nodalRows& nodal = samples.nodal();
    const Field<Type> own(field.primitiveField(), nodal.ownCells);
    List<gradientOf<Type>> ofNodes(own.size());
    for (const part& rows : nodalParts)
    {
        apply(rows, own.cdata(), ofNodes.data());
    }
    averageNodes(
        nodal.cells, componentsOf(ofNodes.cdata()),
        {field.primitiveField(), fetched, result});

    forEachWidePart([&](const part& rows)
                    { apply(rows, field.cdata(), result); });
}

template<class Type>
void assembledOperator<Type>::apply(gradientOf<Type>* const result) const
{
    for (const part& rows : faceParts)
    {
        apply(rows, field.cdata(), result);
    }
    applyBeyondFaces(result);
}

template<class Type>
tmp<volField<gradientOf<Type>>> gradientField(
    const schemeOptions& options, const volField<Type>& field, const word& name)
{
    const assembledOperator<Type> op(options, field);
    auto gradient = newGradient<gradientOf<Type>>(field, name);
    op.apply(gradient.ref().data());
    setBoundaryGradient(field, op.placed, gradient.ref());
    return gradient;
}

INSTANTIATE_CLASS(assembledOperator);
INSTANTIATE_WHOLE(gradientField);

} // namespace Foam::taylorGauss
