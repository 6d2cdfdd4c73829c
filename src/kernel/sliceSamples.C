// SPDX-License-Identifier: GPL-3.0-or-later

#include "sliceSamples.H"

#include "directFit.H"
#include "sliceKernel.H"

namespace Foam::taylorGauss
{

//- The geometry of one slice's samples
struct sliceSamples
{
    const blockSamples& where;

    //- False spares the loads of the face centres, for weights that read none.
    const bool withToFaces;

    //- The cells of the slice that is loaded
    const label* cells = nullptr;

    std::vector<laneVector> offsets, areas, toFaces;

    //- Each row's sum of |S|^2
    laneScalar areaSqr{};

    //- The rows that have a sample which is excluded, or only part of a face
    laneMask isPartial{};

    sliceSamples(const blockSamples& samples, const bool readsToFaces)
        : where(samples),
          withToFaces(readsToFaces)
    {
    }

    KERNEL_STEP void loadFaces(const slice& s, const laneVector& centre)
    {
        laneScalar sum{};
        for (label i = 0; i < s.nDirect; ++i)
        {
            const label* const codes =
                where.faces + rowView(s, 0).directPosition(i);
            std::array<label, lanes> faces;
            laneScalar sign;
            for (label lane = 0; lane < lanes; ++lane)
            {
                faces[lane] = max(codes[lane], -1 - codes[lane]);
                sign[lane] = scalar(1 - 2 * (codes[lane] < 0));
            }

            const laneVector area = loadLanes<3>(
                componentsOf(where.geometry.areas()), faces.data());
            areas[i] = sign * area;
            addDot(area, area, sum);
            if (withToFaces)
            {
                toFaces[i] = loadLanes<3>(
                                 componentsOf(where.geometry.faceCentres()),
                                 faces.data()) -
                             centre;
            }
        }
        areaSqr = sum;
    }

    void loadFetched(const slice& s)
    {
        // A sample with no share may have no length or area to divide by.
        const faceSample standIn{
            vector::one, ROOTVSMALL * vector::one, vector::one};

        const sample* given = where.fetched.data() + s.firstFetched * lanes;
        for (label i = s.nDirect; i < s.size(); ++i)
        {
            for (label lane = 0; lane < lanes; ++lane, ++given)
            {
                const faceSample& face = given->share > 0 ? *given : standIn;
                setLane(offsets[i], lane, face.offset);
                setLane(areas[i], lane, face.area);
                setLane(toFaces[i], lane, face.toFace);
                areaSqr[lane] += magSqr(face.area);
                isPartial[lane] |= given->share != 1 || given->excluded;
            }
        }
    }

    //- With weights w, the best plane passes through the weighted mean M of the
    //  offsets, and its slope is that of the family with V = w (D - M).
    KERNEL_STEP void weighForNodes(const slice& s, const laneVector& own)
    {
        const laneVector toNode =
            loadLanes<3>(
                componentsOf(where.nodes->positions.cdata()), s.cells) -
            own;
        laneScalar ownSqr{};
        addDot(toNode, toNode, ownSqr);

        // A boundary value can sit on the node itself.
        const laneScalar leastSqr = scalar(1e-6) * ownSqr;

        laneScalar total = 1 / ownSqr;
        laneVector sum{};
        for (label i = 0; i < s.size(); ++i)
        {
            const laneVector r = offsets[i] - toNode;
            laneScalar rSqr{};
            addDot(r, r, rSqr);
            const laneScalar w = 1 / (rSqr > leastSqr ? rSqr : leastSqr);
            total += w;
            sum = sum + w * offsets[i];
            areas[i][0] = w;
        }
        const laneVector mean = (1 / total) * sum;
        for (label i = 0; i < s.size(); ++i)
        {
            areas[i] = areas[i][0] * (offsets[i] - mean);
        }
    }

    void load(const slice& s)
    {
        if (std::exchange(cells, s.cells) == s.cells)
        {
            return;
        }
        for (auto* column : {&offsets, &areas, &toFaces})
        {
            column->resize(std::max(column->size(), std::size_t(s.size())));
        }
        runWith(
            defaultKernel(),
            [&](auto) KERNEL_STEP
            {
                const scalar* const centres =
                    componentsOf(where.geometry.cellCentres());
                const laneVector own = loadLanes<3>(
                    where.nodes ? componentsOf(where.nodes->ownCentres.cdata())
                                : centres,
                    s.cells);
                laneVector* offset = offsets.data();
                const auto append = [&](const laneVector& v) KERNEL_STEP
                { *offset++ = v; };
                s.isConsecutive
                    ? forEachDifference<true>(
                          centres, s.sources, s.nDirect, own, append)
                    : forEachDifference<false>(
                          centres, s.sources, s.nDirect, own, append);

                isPartial = laneMask{};
                if (where.faces)
                {
                    loadFaces(s, own);
                }
                else
                {
                    std::fill_n(areas.begin(), s.nDirect, laneVector{});
                    std::fill_n(toFaces.begin(), s.nDirect, laneVector{});
                }
                if (!where.fetched.empty())
                {
                    loadFetched(s);
                }
                if (where.nodes)
                {
                    weighForNodes(s, own);
                }
            });
    }
};

namespace
{

//- If all cells of a slice belong to one body, turn its vectors with that.
//  False if they must be found anew.
bool carry(rowCoefficients& vectors, const slice& s, const blockSamples& where)
{
    if (!where.motions || s.nFetched)
    {
        return false;
    }
    const cellMotions::body* const bodies = where.motions->bodies.data();
    const auto ownBody = [&](const label lane)
    {
        const label number = s.cells[lane];
        return bodies[where.nodes ? where.nodes->ownCells[number] : number];
    };
    const cellMotions::body body = ownBody(0);
    if (body == cellMotions::deformed)
    {
        return false;
    }

    unsigned differences = 0;
    for (label lane = 0; lane < lanes; ++lane)
    {
        differences |= body ^ ownBody(lane);
        for (label i = 0; i < s.nDirect; ++i)
        {
            differences |= body ^ bodies[rowView(s, lane).direct(i)];
        }
    }
    return !differences && (body == cellMotions::still ||
                            vectors.turn(s, where.motions->rotations[body]));
}

} // namespace

void locate(
    const rowView& row, const blockSamples& where, UList<sample>& samples)
{
    if (!where.located)
    {
        where.located = std::make_shared<sliceSamples>(where, true);
    }
    sliceSamples& all = *where.located;
    all.load(row.rows());
    forAll(samples, i)
    {
        sample& s = samples[i];
        s = i < row.nDirect()
                ? sample{{}, 1, false}
                : where.fetched[row.fetchedPosition(i - row.nDirect())];
        if (s.share > 0)
        {
            s.offset = inLane(all.offsets[i], row.lane());
            s.area = inLane(all.areas[i], row.lane());
            s.toFace = inLane(all.toFaces[i], row.lane());
        }
    }
}

void setToFaces(rowCoefficients& vectors, const blockSamples& where)
{
    sliceSamples samples(where, true);
    vectors.layout().forEachSlice(
        [&](const slice& s)
        {
            if (carry(vectors, s, where))
            {
                return;
            }
            samples.load(s);
            std::fill_n(
                samples.toFaces.begin() + s.nDirect, s.nFetched, laneVector{});
            vectors.put(s, samples.toFaces.data(), true);
        });
}

fitOutcome fitDirectly(
    rowCoefficients& result,
    std::vector<bool>& isOpen,
    const blockSamples& where,
    const rowRule& rule,
    const subspace* const space)
{
    const auto numbers = [](std::vector<laneVector>& column)
    { return reinterpret_cast<scalar*>(column.data()); };
    const kernelKind kind = defaultKernel();
    const subspace solved = space ? *space : subspace();

    fitOutcome outcome;
    sliceSamples samples(where, rule.weigh.readsToFace);
    std::vector<laneVector> c;
    isOpen.resize(result.layout().nSlices());
    result.layout().forEachSlice(
        [&](const slice& s)
        {
            if (!isOpen[s.index] && carry(result, s, where))
            {
                return;
            }
            samples.load(s);
            c.resize(samples.offsets.size());
            rule.weigh.ofRows(
                {numbers(samples.offsets), numbers(samples.areas),
                 numbers(samples.toFaces)},
                s.size(), rule.exponent, numbers(c), kind);
            const sliceQuality quality = directFit(
                s.size(), samples.offsets.data(), solved, c.data(), kind);

            const std::size_t nOpenBefore = outcome.openRows.size();
            for (label lane = 0; lane < lanes && !s.isFiller(lane); ++lane)
            {
                const bool isExact = space && !samples.isPartial[lane] &&
                                     quality.defect[lane] < mostDirectDefect;

                // A Gauss sum's coefficients are about S/2 over the volume.
                // Both grow alike as a cell gets thin, so stretching alone does
                // not count.
                const scalar noiseScale =
                    where.faces
                        ? sqr(2 * where.geometry.volume(s.cells[lane])) /
                              max(samples.areaSqr[lane], VSMALL)
                        : 0;
                if (isExact && !rule.isQuadratic &&
                    noiseScale * quality.noise[lane] <= sqr(mostAmplification))
                {
                    outcome.worstDefect =
                        max(outcome.worstDefect, quality.defect[lane]);
                }
                else
                {
                    outcome.openRows.push_back({s, lane, isExact, noiseScale});
                }
            }
            isOpen[s.index] = outcome.openRows.size() > nOpenBefore;
            result.put(s, c.data(), !isOpen[s.index]);
        });
    return outcome;
}

} // namespace Foam::taylorGauss
