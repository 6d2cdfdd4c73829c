// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshGeometry.H"

#include "cyclicACMIFvPatch.H"
#include "emptyPolyPatch.H"
#include "syncTools.H"
#include "wedgePolyPatch.H"

namespace Foam::taylorGauss
{

defineTypeName(meshGeometry);

namespace
{

//- The patch keeps its "scale" entry private, but writes it
bool scalesWithTime(const cyclicACMIPolyPatch& patch)
{
    OStringStream entries;
    patch.write(entries);
    return dictionary(IStringStream(entries.str())()).found("scale");
}

//- The patch's own delta() leaves out the offset between faces that do not
//  match. So interpolate the neighbours' centres just as their values are.
void findAmiNeighbours(const cyclicAMIPolyPatch& patch, patchGeometry& geometry)
{
    constexpr scalar leastCoverage = 1e-3;

    const vectorField& centres = patch.boundaryMesh().mesh().cellCentres();
    const cyclicAMIPolyPatch& other = patch.neighbPatch();
    pointField theirs(centres, other.faceCells());

    // A periodic AMI does not say which period each weight came from, so there
    // only the way from the face to the neighbour is known
    const bool isPeriodic = patch.periodicPatchID() != -1;
    if (isPeriodic)
    {
        theirs -= other.faceCentres();
    }
    else
    {
        patch.transformPosition(theirs);
    }

    geometry.coverage = patch.interpolate(
        scalarField(other.size(), 1), scalarField(patch.size(), 0));
    geometry.offsets =
        patch.interpolate(theirs, vectorField(patch.size(), Zero));

    forAll(patch, i)
    {
        scalar& coverage = geometry.coverage[i];
        vector& offset = geometry.offsets[i];
        if (coverage < leastCoverage)
        {
            coverage = 0;
            continue;
        }
        offset /= coverage;
        if (isPeriodic)
        {
            offset += patch.faceCentres()[i];
        }
        offset -= centres[patch.faceCells()[i]];
    }
}

} // namespace

meshGeometry::meshGeometry(const fvMesh& mesh)
    : geometryCache<meshGeometry>(mesh),
      patches_(mesh.boundary().size()),
      timeIndex_(mesh.time().timeIndex())
{
    // After readUpdate, this is what brings the geometry up to date
    mesh.C();

    shareAcmiFaces();
    findDirections();
    findNeighbours();
}

const meshGeometry& meshGeometry::current(const fvMesh& mesh)
{
    const meshGeometry& geometry = New(mesh);
    if (!geometry.changesWithTime_ ||
        geometry.timeIndex_ == mesh.time().timeIndex())
    {
        return geometry;
    }

    for (const auto& stale : registeredObjects<geometricObject<fvMesh>>(mesh))
    {
        discard(mesh, stale);
    }
    return New(mesh);
}

void meshGeometry::shareAcmiFaces()
{
    for (const fvPatch& patch : mesh_.boundary())
    {
        const auto* acmi = isA<cyclicACMIFvPatch>(patch);
        if (!acmi || !acmi->coupled())
        {
            continue;
        }

        // Interpolating makes the patch rescale its areas for this time step
        acmi->interpolate(scalarField(acmi->neighbPatch().size(), 0));

        const scalarField& mask = acmi->cyclicACMIPatch().mask();
        patches_[patch.index()].shares = mask;
        patches_[acmi->nonOverlapPatchID()].shares = 1 - mask;
        changesWithTime_ =
            changesWithTime_ || scalesWithTime(acmi->cyclicACMIPatch());
    }
}

void meshGeometry::findDirections()
{
    const vectorField& areas = mesh_.faceAreas();
    const vectorField& faceCentres = mesh_.faceCentres();
    const vectorField& centres = mesh_.cellCentres();
    const scalarField& volumes = mesh_.cellVolumes();
    const labelUList& owner = mesh_.faceOwner();

    Tensor<double> emptyNormals(Zero);
    tensor hoopDirections(Zero);
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        if (isA<emptyPolyPatch>(patch))
        {
            // Weighted so that a cell's two empty faces add up to 1, whatever
            // its shape, and so that a face collapsed on an axis adds nothing
            for (const label facei : patch.range())
            {
                const vector& S = areas[facei];
                const label celli = owner[facei];
                const double swept =
                    mag(S & (faceCentres[facei] - centres[celli]));
                const double norm = double(mag(volumes[celli])) * magSqr(S);
                if (norm > 0)
                {
                    emptyNormals +=
                        Tensor<double>((scalar(swept / norm) * S) * S);
                }
            }
        }
        else if (
            const auto* wedge = isA<wedgePolyPatch>(patch);
            wedge && patch.size())
        {
            hoopDirections += wedge->centreNormal() * wedge->centreNormal();
        }
    }

    tensor empty(emptyNormals);
    scalar nCells = mesh_.nCells();
    reduce(empty, sumOp<tensor>());
    reduce(hoopDirections, sumOp<tensor>());
    reduce(nCells, sumOp<scalar>());
    empty /= max(nCells, scalar(1));

    constexpr scalar floor = 0.01;
    const subspace missing = subspace::spannedBy(empty, floor);
    directions_.solved = missing.complement();
    directions_.resolved =
        subspace::spannedBy(missing.projector + hoopDirections, floor)
            .complement();
}

void meshGeometry::findNeighbours()
{
    // As the patches' delta(), but from today's centres: a geometry scheme can
    // move them after a processor patch has stored its neighbour's
    vectorField toFace(mesh_.nBoundaryFaces());
    const auto partOf = [&](const fvPatch& patch)
    { return SubField<vector>(toFace, patch.size(), patch.patch().offset()); };

    for (const fvPatch& patch : mesh_.boundary())
    {
        if (const auto* ami = isA<cyclicAMIPolyPatch>(patch.patch()))
        {
            if (patch.coupled())
            {
                findAmiNeighbours(*ami, patches_[patch.index()]);
            }
        }
        else if (patch.coupled())
        {
            vectorField& offsets = patches_[patch.index()].offsets;
            offsets = patch.patch().faceCentres() - patch.Cn();
            partOf(patch) = offsets;
        }
    }

    syncTools::swapBoundaryFaceList(mesh_, toFace);

    for (const fvPatch& patch : mesh_.boundary())
    {
        if (patch.coupled() && !isA<cyclicAMIPolyPatch>(patch.patch()))
        {
            patches_[patch.index()].offsets -= partOf(patch);
        }
    }
}

} // namespace Foam::taylorGauss
