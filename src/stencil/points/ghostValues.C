// SPDX-License-Identifier: GPL-3.0-or-later

#include "ghostValues.H"

namespace Foam::taylorGauss
{

void ghostValues::connect()
{
    const label nRanks = UPstream::nProcs();

    List<DynamicList<label>> requests(nRanks), received(nRanks);
    for (label i = 0; i < label(ghosts_.size()); ++i)
    {
        requests[ghosts_[i].rank].append(ghosts_[i].item);
        requests[ghosts_[i].rank].append(ghosts_[i].theirPoint);
        received[ghosts_[i].rank].append(i);
    }
    List<DynamicList<label>> wanted(nRanks);
    Pstream::exchange<DynamicList<label>, label>(requests, wanted);

    labelListList sendMap(nRanks), receiveMap(nRanks);
    forAll(wanted, rank)
    {
        receiveMap[rank] = received[rank];
        sendMap[rank].resize(wanted[rank].size() / 2);
        forAll(sendMap[rank], i)
        {
            sendMap[rank][i] = sentItems_.size();
            sentItems_.append(wanted[rank][2 * i]);
            sentPoints_.append(wanted[rank][2 * i + 1]);
        }
    }
    rankMap map(
        label(ghosts_.size()), std::move(sendMap), std::move(receiveMap));
    map_.transfer(map);
}

void ghostValues::appendCentres(List<point>& centres, const fvMesh& mesh) const
{
    appendTo(
        centres, [&](const label celli) { return mesh.cellCentres()[celli]; });

    List<point> theirs(pointField(mesh.points(), sentPoints_));
    map_.distribute(theirs);
    forAll(theirs, i)
    {
        centres[nBoundaryValues_ + i] += mesh.points()[ghosts_[i].ourPoint] -
                                         (ghosts_[i].transform & theirs[i]);
    }
}

} // namespace Foam::taylorGauss
