// SPDX-License-Identifier: GPL-3.0-or-later
//
// What differs between the forks of OpenFOAM, and only the tests need.

#pragma once

#include "IStringStream.H"
#include "OSspecific.H"
#include "Time.H"
#include "foamCompatibility.H"
#include "sigFpe.H"

//- End a test of something that openfoam.org does not have
#define SKIP_ON_OPENFOAM_ORG(lacking)                                          \
    if (isOpenfoamOrg)                                                         \
    GTEST_SKIP() << "openfoam.org has no " lacking

namespace Foam::taylorGauss::test
{

#ifdef OPENFOAM

//- The least at which a fatal error still throws
constexpr int quietLevel = 0;

inline autoPtr<Time> timeWithoutCase()
{
    return Time::New();
}

inline dictionary& gradSchemesToEdit(const fvMesh& mesh)
{
    return const_cast<dictionary&>(mesh.gradSchemes());
}

template<class Item>
void shareWithAllRanks(List<Item>& byRank)
{
    Pstream::allGatherList(byRank);
}

inline void moveTo(fvMesh& mesh, const pointField& points)
{
    mesh.movePoints(points);
}

#else

constexpr int quietLevel = 1;

inline autoPtr<Time> timeWithoutCase()
{
    return autoPtr<Time>(
        new Time(getEnv("TAYLORGAUSS_TESTS"), "support/emptyCase", false));
}

template<class Item>
void shareWithAllRanks(List<Item>& byRank)
{
    Pstream::gatherList(byRank);
    Pstream::scatterList(byRank);
}

//- movePoints needs a stitcher, which a mesh built in memory does not have
inline void moveTo(fvMesh& mesh, const pointField& points)
{
    mesh.setPoints(points);
}

dictionary& gradSchemesToEdit(const fvMesh& mesh);

//- An explicit instantiation may name a private member
template<auto Member>
struct openGradSchemes
{
    friend dictionary& gradSchemesToEdit(const fvMesh& mesh)
    {
        return const_cast<fvSchemes&>(mesh.schemes()).*Member;
    }
};

template struct openGradSchemes<&fvSchemes::gradSchemes_>;

#endif

//- True if patches of this type have a condition of their own
inline bool isConstraint(const word& type)
{
    return fvPatch::polyPatchConstructorTablePtr_->found(type) &&
           fvPatchField<scalar>::patchConstructorTablePtr_->found(type) &&
           type.rfind("mapped", 0) != 0;
}

inline bool contains(const std::string& text, const char* part)
{
    return text.find(part) != std::string::npos;
}

//- Where a list has an item, or -1
inline label indexIn(const UList<string>& list, const string& item)
{
    const auto found = std::find(list.begin(), list.end(), item);
    return found == list.end() ? -1 : label(found - list.begin());
}

} // namespace Foam::taylorGauss::test
