// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointFans.H"

#include "coupledFaces.H"
#include "reflectionGroup.H"
#include "surfaceFields.H"

#include <set>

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

//- For each patch, the nodes on its two sides that are at the same point
std::vector<std::set<std::pair<label, label>>> findLinks(
    const meshGeometry& geometry,
    const UList<crossing>& crossings,
    const cornerNodes& corners)
{
    const fvMesh& mesh = geometry.mesh();
    List<DynamicList<faceVertex>> ours(crossings.size());
    for (const boundarySlot& face : geometry.faces())
    {
        if (crossings[face.patch] == crossing::crossed)
        {
            for (const label pointi : mesh.faces()[face.meshFace])
            {
                ours[face.patch].append(
                    {mesh.points()[pointi] - mesh.faceCentres()[face.meshFace],
                     corners.at(face.cell, pointi)});
            }
        }
    }
    const auto theirs = swapAcross<faceVertex>(mesh, ours);

    std::vector<std::set<std::pair<label, label>>> links(ours.size());
    forAll(ours, patchi)
    {
        for (label first = 0, facei = 0; first < ours[patchi].size(); ++facei)
        {
            const fvPatch& patch = mesh.boundary()[patchi];
            const label n = verticesOf(patch, facei).size();
            const faceVertex* const our = &ours[patchi][first];
            const faceVertex* const their = &theirs[patchi][first];
            const label shift =
                vertexShift(our, their, n, rotationInto(patch, 0));
            for (label i = 0; i < n; ++i, ++first)
            {
                links[patchi].emplace(our[i].node, their[(shift - i) % n].node);
            }
        }
    }
    return links;
}

//- Take in a member from the other side of a patch. False if it is not new.
bool receive(
    std::vector<fanMember>& fan, fanMember member, const tensor& rotation)
{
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

//- Pass the members on along the links, until no fan grows. Collective.
template<class Links>
void spread(
    const fvMesh& mesh,
    const Links& links,
    std::map<label, std::vector<fanMember>>& fans)
{
    using message = std::pair<label, fanMember>;
    std::map<label, std::size_t> nSent;
    for (bool isSpreading = true; onAnyRank(isSpreading);)
    {
        List<DynamicList<message>> news(mesh.boundary().size());
        forAll(news, patchi)
        {
            for (const auto& [ours, theirs] : links[patchi])
            {
                for (auto i = nSent[ours]; i < fans[ours].size(); ++i)
                {
                    news[patchi].append({theirs, fans[ours][i]});
                }
            }
        }
        for (const auto& [node, fan] : fans)
        {
            nSent[node] = fan.size();
        }

        isSpreading = false;
        const auto received = swapAcross<message>(mesh, news);
        forAll(received, patchi)
        {
            for (const auto& [node, member] : received[patchi])
            {
                isSpreading |= receive(
                    fans.at(node), member,
                    rotationInto(mesh.boundary()[patchi], 0));
            }
        }
    }
}

} // namespace

pointFans::pointFans(
    const meshGeometry& geometry,
    const UList<crossing>& crossings,
    const cornerNodes& corners,
    const labelTable& around)
{
    // 1. Give a fan to each node on a patch that leads on.
    const fvMesh& mesh = geometry.mesh();
    for (const boundarySlot& face : geometry.faces())
    {
        if (const crossing way = crossings[face.patch];
            way == crossing::crossed || way == crossing::mirrored)
        {
            for (const label pointi : mesh.faces()[face.meshFace])
            {
                ofNodes[corners.at(face.cell, pointi)];
            }
        }
    }

    // 2. Fill in the members that this rank has.
    const scalarField thicknesses = thicknessesOf(geometry);
    for (auto& [node, fan] : ofNodes)
    {
        for (const label sample : around[node])
        {
            const boundarySlot* const face =
                sample < mesh.nCells()
                    ? nullptr
                    : &geometry.slots[sample - mesh.nCells()];
            fanMember member{face ? face->cell : sample, corners.points[node]};
            member.thickness = thicknesses[member.cell];
            member.toCell =
                geometry.cellCentre(member.cell) - mesh.points()[member.point];
            if (face)
            {
                member.way = crossings[face->patch];
                member.patch = face->patch;
                member.slot = face->slot;
                member.normal = normalised(face->toFoot);
            }
            if (member.way == crossing::crossed || (face && face->share == 0))
            {
                continue;
            }
            fan.push_back(member);
            if (face && member.way == crossing::mirrored)
            {
                fanMember image = member.itsCell();
                image.transform = reflectionIn(face->toFoot);
                image.toCell += 2 * face->toFoot;
                mirrorImages.emplace(member.slot, image);
            }
        }
    }

    // 3. Add those beyond the patches.
    spread(mesh, findLinks(geometry, crossings, corners), ofNodes);
    for (auto& ofNode : ofNodes)
    {
        mirror(ofNode.second);
    }
}

} // namespace Foam::taylorGauss
