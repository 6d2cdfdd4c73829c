// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointFans.H"

#include "coupledFaces.H"
#include "reflectionGroup.H"

#include <numeric>

namespace Foam::taylorGauss
{

namespace
{

struct faceVertex
{
    vector fromCentre;
    label fan;
};

//- Two sides of a face list their n vertices in opposite orders. Find the shift
//  for which our vertex i is their vertex (shift - i) mod n.
label vertexShift(
    const faceVertex* ours,
    const faceVertex* theirs,
    const label n,
    const tensor& rotation)
{
    std::pair<scalar, label> best(VGREAT, 0);
    for (label shift = n; shift < 2 * n; ++shift)
    {
        scalar misfit = 0;
        for (label i = 0; i < n; ++i)
        {
            misfit += magSqr(
                ours[i].fromCentre -
                (rotation & theirs[(shift - i) % n].fromCentre));
        }
        best = std::min(best, {misfit, shift});
    }
    return best.second;
}

//- The axis times the angle. Zero for a half turn, which is its own inverse.
vector rotationVector(const tensor& t)
{
    const vector twiceSine(t.zy() - t.yz(), t.xz() - t.zx(), t.yx() - t.xy());
    const scalar size = mag(twiceSine);
    return size < 1e-4 ? vector(Zero)
                       : twiceSine * (atan2(size, tr(t) - 1) / size);
}

} // namespace

pointFans::pointFans(
    const meshGeometry& geometry,
    const pointAddressing& addressing,
    const UList<crossing>& crossings)
    : geometry_(geometry),
      addressing_(addressing),
      crossings_(crossings)
{
    groupCells();
    addFaces();
    spreadAcrossPatches();
    for (auto& fan : fans_)
    {
        mirror(fan);
    }
}

std::size_t pointFans::cornerOf(const label pointi, const label celli) const
{
    const labelUList cells = addressing_.pointCells()[pointi];
    return addressing_.pointCells().start(pointi) +
           (std::find(cells.begin(), cells.end(), celli) - cells.begin());
}

void pointFans::groupCells()
{
    const fvMesh& mesh = geometry_.mesh();
    const labelTable& pointCells = addressing_.pointCells();

    std::vector<std::size_t> parent(pointCells.nValues());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](const label pointi, const label celli)
    {
        std::size_t corner = cornerOf(pointi, celli);
        while (parent[corner] != corner)
        {
            corner = parent[corner];
        }
        return corner;
    };

    const faceList& faces = mesh.faces();
    const labelUList& owner = mesh.faceOwner();
    const labelUList& neighbour = mesh.faceNeighbour();
    forAll(neighbour, facei)
    {
        if (!addressing_.touchesBoundary(owner[facei]))
        {
            continue;
        }
        for (const label pointi : faces[facei])
        {
            if (addressing_.isOnBoundary(pointi))
            {
                parent[root(pointi, neighbour[facei])] =
                    root(pointi, owner[facei]);
            }
        }
    }

    // The four hexahedra at a point, and their faces
    constexpr std::size_t onFlatWall = 8;

    const pointField& points = mesh.points();
    fanOfCorner_.resize(parent.size(), -1);
    for (const label celli : addressing_.boundaryCells())
    {
        for (const label pointi : addressing_.cellPoints()[celli])
        {
            if (!addressing_.isOnBoundary(pointi))
            {
                continue;
            }
            label& fan = fanOfCorner_[root(pointi, celli)];
            if (fan < 0)
            {
                fan = label(fans_.size());
                fans_.emplace_back().reserve(onFlatWall);
            }
            fanOfCorner_[cornerOf(pointi, celli)] = fan;
            fans_[fan].push_back(
                {UPstream::myProcNo(),
                 celli,
                 fan,
                 -1,
                 -1,
                 tensor::I,
                 geometry_.cellCentre(celli) - points[pointi],
                 {Zero, Zero, 1},
                 Zero});
        }
    }
}

void pointFans::addFaces()
{
    const fvMesh& mesh = geometry_.mesh();
    const pointField& points = mesh.points();

    for (const fvPatch& patch : mesh.boundary())
    {
        const label patchi = patch.index();
        if (crossings_[patchi] != crossing::sampled &&
            crossings_[patchi] != crossing::mirrored)
        {
            continue;
        }
        forAll(patch, i)
        {
            const boundaryFace face = geometry_.face(patchi, i);
            if (face.share == 0)
            {
                continue;
            }
            const label celli = patch.faceCells()[i];
            for (const label pointi : verticesOf(patch, i))
            {
                const label fan = fanOf(pointi, celli);
                fans_[fan].push_back(
                    {UPstream::myProcNo(), celli, fan, patchi,
                     geometry_.patches().slot(patchi, i), tensor::I,
                     geometry_.cellCentre(celli) - points[pointi], face, Zero});
            }
        }
    }
}

std::vector<std::vector<pointFans::link>> pointFans::findLinks() const
{
    const fvMesh& mesh = geometry_.mesh();
    const polyBoundaryMesh& patches = polyPatches(mesh);

    List<DynamicList<faceVertex>> ours(patches.size());
    for (const polyPatch& patch : patches)
    {
        if (crossings_[patch.index()] != crossing::crossed)
        {
            continue;
        }
        forAll(patch, i)
        {
            for (const label pointi : patch[i])
            {
                ours[patch.index()].append(
                    {mesh.points()[pointi] -
                         geometry_.patch(patch.index()).centres[i],
                     fanOf(pointi, patch.faceCells()[i])});
            }
        }
    }
    const auto theirs = swapAcross<faceVertex>(mesh, ours);

    std::vector<std::vector<link>> links(patches.size());
    forAll(patches, patchi)
    {
        if (ours[patchi].empty())
        {
            continue;
        }
        auto& found = links[patchi];
        const tensor rotation = rotationInto(mesh.boundary()[patchi], 0);
        const faceVertex* our = ours[patchi].cdata();
        const faceVertex* their = theirs[patchi].cdata();
        for (const face& f : patches[patchi])
        {
            const label shift = vertexShift(our, their, f.size(), rotation);
            forAll(f, i)
            {
                found.emplace_back(
                    our[i].fan, their[(shift - i) % f.size()].fan);
            }
            our += f.size();
            their += f.size();
        }
        std::sort(found.begin(), found.end());
        found.erase(std::unique(found.begin(), found.end()), found.end());
    }
    return links;
}

bool pointFans::receive(
    const label fan, fanMember member, const tensor& rotation)
{
    member = member.transformed(rotation);
    member.turn += rotationVector(rotation);

    // On the axis of a rotational cyclic, half a turn each way goes all round
    const bool hasGoneRound = mag(member.turn) > 3.1416;

    const auto isSame = [&](const fanMember& other)
    {
        return other.cell == member.cell && other.slot == member.slot &&
               other.origin == member.origin && other.rank == member.rank &&
               isSameTransform(other.transform, member.transform);
    };

    // Cyclics that turn about different axes can make endless images of a point
    constexpr std::size_t mostMembers = 4096;

    if (hasGoneRound || fans_[fan].size() >= mostMembers ||
        std::any_of(fans_[fan].begin(), fans_[fan].end(), isSame))
    {
        return false;
    }
    fans_[fan].push_back(member);
    return true;
}

void pointFans::spreadAcrossPatches()
{
    struct message
    {
        label fan;
        fanMember member;
    };

    const fvBoundaryMesh& patches = geometry_.mesh().boundary();
    const auto links = findLinks();
    std::vector<std::size_t> nSent(fans_.size(), 0);

    for (bool isSpreading = true; returnReduce(isSpreading, orOp<bool>());)
    {
        List<DynamicList<message>> news(patches.size());
        forAll(patches, patchi)
        {
            for (const auto& [ours, theirs] : links[patchi])
            {
                for (auto i = nSent[ours]; i < fans_[ours].size(); ++i)
                {
                    news[patchi].append({theirs, fans_[ours][i]});
                }
            }
        }
        std::transform(
            fans_.begin(), fans_.end(), nSent.begin(),
            [](const auto& fan) { return fan.size(); });

        isSpreading = false;
        const auto received = swapAcross<message>(geometry_.mesh(), news);
        forAll(patches, patchi)
        {
            for (const message& m : received[patchi])
            {
                isSpreading |=
                    receive(m.fan, m.member, rotationInto(patches[patchi], 0));
            }
        }
    }
}

void pointFans::mirror(std::vector<fanMember>& fan) const
{
    const auto mirrors = std::stable_partition(
        fan.begin(), fan.end(),
        [&](const fanMember& member)
        {
            return member.isCell() ||
                   crossings_[member.patch] == crossing::sampled;
        });
    if (mirrors == fan.end())
    {
        return;
    }

    DynamicList<vector> normals;
    for (auto member = mirrors; member != fan.end(); ++member)
    {
        normals.append(member->face.toFoot / mag(member->face.toFoot));
    }

    std::vector<fanMember> images;
    for (const tensor& reflection : reflectionGroup(normals))
    {
        for (auto member = fan.begin(); member != mirrors; ++member)
        {
            images.push_back(member->transformed(reflection));
        }
    }
    fan = std::move(images);
}

} // namespace Foam::taylorGauss
