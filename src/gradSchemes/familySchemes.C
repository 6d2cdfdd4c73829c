// SPDX-License-Identifier: GPL-3.0-or-later
//
// The names under which fvSchemes finds the weights of familyWeights.H.

#include "familyGrad.H"
#include "familyWeights.H"

namespace Foam::taylorGauss
{

namespace
{

void withPointOption(familyMember& member)
{
    member.parts |= pointPart;
    member.weighAtIntersection = weighingBy<intersectionWeights>;
}

void withStencilOption(familyMember& member)
{
    member.parts |= stencilPart;
}

//- LS(1) serves the cells that cannot have a quadratic
struct quadraticFallback : leastSquaresWeights
{
};

void asQuadraticFit(familyMember& member)
{
    member.parts &= ~exponentPart;
    member.isQuadratic = true;
}

const addScheme<taylorGaussWeights> tg("taylorGauss");
const addScheme<interpTaylorGaussWeights>
    itg("interpTaylorGauss", withPointOption);
const addScheme<balancedWeights> balanced("balancedTaylorGauss");
const addScheme<leastSquaresWeights>
    ls("weightedLeastSquares", withStencilOption);
const addScheme<areaLeastSquaresWeights> lsa("weightedLeastSquaresArea");
const addScheme<quadraticFallback>
    quadratic("quadraticLeastSquares", asQuadraticFit);

} // namespace

} // namespace Foam::taylorGauss
