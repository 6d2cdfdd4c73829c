// SPDX-License-Identifier: GPL-3.0-or-later
//
// Makes the members of the family selectable.

#include "balancedTaylorGaussGrad.H"
#include "interpTaylorGaussGrad.H"
#include "quadraticLeastSquaresGrad.H"
#include "robustTaylorGaussGrad.H"
#include "taylorGaussGrad.H"
#include "weightedLeastSquaresAreaGrad.H"
#include "weightedLeastSquaresGrad.H"

namespace Foam::taylorGauss
{

makeFamilyGrad(robustTaylorGaussGrad);
makeFamilyGrad(taylorGaussGrad);
makeFamilyGrad(interpTaylorGaussGrad);
makeFamilyGrad(balancedTaylorGaussGrad);
makeFamilyGrad(weightedLeastSquaresGrad);
makeFamilyGrad(weightedLeastSquaresAreaGrad);
makeFamilyGrad(quadraticLeastSquaresGrad);

} // namespace Foam::taylorGauss
