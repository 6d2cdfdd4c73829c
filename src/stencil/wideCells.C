// SPDX-License-Identifier: GPL-3.0-or-later

#include "wideCells.H"

#include "faceRows.H"
#include "qrFit.H"

namespace Foam::taylorGauss
{

void markUndetermined(
    const meshGeometry& geometry, const placement& placed, wideReasons& reasons)
{
    placement atCentres = placed;
    for (patchPlacement& where : atCentres.patches)
    {
        where.at = where.isInFace() ? valueAt::centre : where.at;
    }
    const sampleLocator locator(geometry, atCentres);

    qrFit fit;
    rowSamples located;
    DynamicList<scalar> shares;
    const auto check = [&](const rowBlock& block, const rowView& row)
    {
        block.locate(row, locator, located);
        shares.clear();
        for (const sample& s : located.samples)
        {
            shares.append(s.excluded ? 0 : s.share);
        }
        const subspace& space = geometry.directions()[row.cell()].solved;
        if (fit.determinedRank(located.samples, shares, space) < space.rank)
        {
            reasons.resize(geometry.mesh().nCells(), cellRule::usual);
            reasons[row.cell()] = cellRule::widened;
        }
    };

    for (const auto& block : allFaceRows(geometry.mesh()))
    {
        if (std::any_of(
                block->patches().begin(), block->patches().end(),
                [&](const label patchi)
                { return placed.patches[patchi].excluded; }))
        {
            block->layout()->forEachRow([&](const rowView& row)
                                        { check(*block, row); });
        }
    }
}

} // namespace Foam::taylorGauss
