// SPDX-License-Identifier: GPL-3.0-or-later
//
// This is interfaces.H for openfoam.com. Its interfaces are cyclicAMI, and
// cyclicACMI with its wall.

#ifdef OPENFOAM

#include "interfaces.H"

#include "processorPolyPatch.H"

#include <cyclicACMIFvPatch.H>
#include <nonuniformTransformCyclicPolyPatch.H>

namespace Foam::taylorGauss
{

namespace
{

//- The patch keeps its "scale" entry private, but writes it
bool scalesWithTime(const cyclicACMIPolyPatch& patch)
{
    OStringStream entries;
    patch.write(entries);
    return dictionary(IStringStream(entries.str())()).found("scale");
}

} // namespace

bool isInterface(const polyPatch& patch)
{
    return isA<coupledPolyPatch>(patch) && !isA<processorPolyPatch>(patch) &&
           !isA<cyclicPolyPatch>(patch);
}

bool shareInterfaceFaces(const fvMesh& mesh, boundaryPatches& boundary)
{
    bool changesWithTime = false;
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* acmi = isA<cyclicACMIFvPatch>(patch);
        if (!acmi || !acmi->coupled())
        {
            continue;
        }

        // Interpolating makes the patch rescale its areas for this time step
        acmi->interpolate(scalarField(acmi->neighbPatch().size(), 0));

        const scalarField& mask = acmi->cyclicACMIPatch().mask();
        boundary.setShares(patch.index(), mask);
        boundary.setShares(acmi->nonOverlapPatchID(), 1 - mask);
        changesWithTime =
            changesWithTime || scalesWithTime(acmi->cyclicACMIPatch());
    }
    return changesWithTime;
}

// The patch's own delta() leaves out the offset between faces that do not
// match. So interpolate the neighbours' centres just as their values are.
void findInterfaceNeighbours(
    const fvPatch& interface, UList<boundarySlot> faces)
{
    constexpr scalar leastCoverage = 1e-3;

    const auto& patch = refCast<const cyclicAMIPolyPatch>(interface.patch());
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

    const scalarField coverage(patch.interpolate(
        scalarField(other.size(), 1), scalarField(patch.size(), 0)));
    const vectorField sums(
        patch.interpolate(theirs, vectorField(patch.size(), Zero)));
    for (boundarySlot& face : faces)
    {
        if (const label i = face.index; coverage[i] >= leastCoverage)
        {
            face.coverage = coverage[i];
            face.offset = sums[i] / coverage[i] +
                          scalar(isPeriodic) * patch.faceCentres()[i] -
                          centres[face.cell];
        }
    }
}

bool rotatesByFace(const cyclicPolyPatch& patch)
{
    return isA<nonuniformTransformCyclicPolyPatch>(patch);
}

} // namespace Foam::taylorGauss

#endif
