// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointFans.H"

#include "coupledFaces.H"
#include "reflectionGroup.H"
#include "surfaceFields.H"

namespace Foam::taylorGauss
{

namespace
{

struct faceVertex
{
    vector fromCentre;
    label node;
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

//- The volume of each cell over the area of its largest face
scalarField thicknessesOf(const meshGeometry& geometry)
{
    const fvMesh& mesh = geometry.mesh();
    scalarField largest(mesh.nCells(), VSMALL);
    const auto note = [&](const labelUList& cells, const scalarField& areas)
    {
        forAll(areas, i)
        {
            largest[cells[i]] = max(largest[cells[i]], areas[i]);
        }
    };
    note(mesh.owner(), mesh.magSf());
    note(mesh.neighbour(), mesh.magSf());
    for (const boundarySlot& face : geometry.faces())
    {
        largest[face.cell] = max(largest[face.cell], mag(face.area));
    }
    return scalarField(mag(mesh.cellVolumes()) / largest);
}

//- Replace a fan's symmetry faces with the images that they make, if any.
void mirror(std::vector<fanMember>& fan)
{
    DynamicList<vector> normals;
    for (const fanMember& member : fan)
    {
        if (member.way == crossing::mirrored)
        {
            normals.append(member.normal);
        }
    }
    const DynamicList<tensor> reflections = reflectionGroup(normals);
    if (reflections.size() == 1)
    {
        return;
    }

    std::vector<fanMember> images;
    for (const tensor& reflection : reflections)
    {
        for (const fanMember& member : fan)
        {
            if (member.way != crossing::mirrored)
            {
                images.push_back(member.transformed(reflection));
            }
        }
    }
    fan = std::move(images);
}

} // namespace

pointFans::pointFans(
    const meshGeometry& geometry,
    const UList<crossing>& crossings,
    const labelTable& around,
    const std::vector<label>& points,
    std::function<label(label, label)> nodeAt)
    : geometry_(geometry),
      crossings_(crossings),
      nodeAt_(std::move(nodeAt))
{
    addLocalMembers(around, points);
    spreadAcrossPatches();
    for (auto& ofNode : fans_)
    {
        mirror(ofNode.second);
    }
}

void pointFans::addLocalMembers(
    const labelTable& around, const std::vector<label>& points)
{
    const fvMesh& mesh = geometry_.mesh();
    const label nCells = mesh.nCells();
    const scalarField thicknesses = thicknessesOf(geometry_);
    const auto wayOf = [&](const label sample)
    {
        return sample < nCells
                   ? crossing::sampled
                   : crossings_[geometry_.slots[sample - nCells].patch];
    };
    const auto leadsOn = [&](const label sample)
    {
        return wayOf(sample) == crossing::crossed ||
               wayOf(sample) == crossing::mirrored;
    };

    for (label node = 0; node < around.size(); ++node)
    {
        const labelUList samples = around[node];
        if (std::none_of(samples.begin(), samples.end(), leadsOn))
        {
            continue;
        }
        std::vector<fanMember>& fan = fans_[node];
        for (const label sample : samples)
        {
            fanMember member{sample, points[node], wayOf(sample)};
            boundaryFace face{Zero, Zero, 1};
            if (sample >= nCells)
            {
                const boundarySlot& slot = geometry_.slots[sample - nCells];
                face = slot;
                member.cell = slot.cell;
                member.patch = slot.patch;
                member.slot = slot.slot;
                member.normal = normalised(face.toFoot);
            }
            member.thickness = thicknesses[member.cell];
            member.toCell =
                geometry_.cellCentre(member.cell) - mesh.points()[member.point];

            if (member.way != crossing::crossed && face.share > 0)
            {
                fan.push_back(member);
            }
            if (member.way == crossing::mirrored && face.share > 0)
            {
                fanMember image = member.itsCell();
                image.transform = reflectionIn(face.toFoot);
                image.toCell += 2 * face.toFoot;
                mirrorImages_.emplace(member.slot, image);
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
                    {mesh.points()[pointi] - patch.faceCentres()[i],
                     nodeAt_(patch.faceCells()[i], pointi)});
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
                    our[i].node, their[(shift - i) % f.size()].node);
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
    const label node, fanMember member, const tensor& rotation)
{
    std::vector<fanMember>& fan = fans_.at(node);
    member = member.transformed(rotation);
    member.turn += rotationVector(rotation);

    // On the axis of a rotational cyclic, half a turn each way goes all round
    const bool hasGoneRound = mag(member.turn) > 3.1416;

    const auto isSame = [&](const fanMember& other)
    {
        return other.cell == member.cell && other.slot == member.slot &&
               other.point == member.point && other.rank == member.rank &&
               isSameTransform(other.transform, member.transform);
    };

    // Cyclics that turn about different axes can make endless images of a point
    constexpr std::size_t mostMembers = 4096;

    if (hasGoneRound || fan.size() >= mostMembers ||
        std::any_of(fan.begin(), fan.end(), isSame))
    {
        return false;
    }
    fan.push_back(member);
    return true;
}

void pointFans::spreadAcrossPatches()
{
    struct message
    {
        label node;
        fanMember member;
    };

    const fvBoundaryMesh& patches = geometry_.mesh().boundary();
    const auto links = findLinks();
    std::map<label, std::size_t> nSent;

    for (bool isSpreading = true; onAnyRank(isSpreading);)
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
        for (const auto& [node, fan] : fans_)
        {
            nSent[node] = fan.size();
        }

        isSpreading = false;
        const auto received = swapAcross<message>(geometry_.mesh(), news);
        forAll(patches, patchi)
        {
            for (const message& m : received[patchi])
            {
                isSpreading |=
                    receive(m.node, m.member, rotationInto(patches[patchi], 0));
            }
        }
    }
}

} // namespace Foam::taylorGauss
