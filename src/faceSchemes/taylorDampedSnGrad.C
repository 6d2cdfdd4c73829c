// SPDX-License-Identifier: GPL-3.0-or-later

#include "taylorDampedSnGrad.H"

#include "entryReader.H"

namespace Foam::taylorGauss
{

addFaceScheme(taylorDampedSnGrad, Mesh);

template<class Type>
taylorDampedSnGrad<Type>::taylorDampedSnGrad(const fvMesh& mesh, Istream& entry)
    : taylorCorrectedSnGrad<Type>(mesh, entry)
{
    this->alpha_ = 1.5;

    // Stock "limited" reads its own coefficient after the scheme inside it
    const auto* tokens = dynamic_cast<const ITstream*>(&entry);
    const label start = tokens ? tokens->tokenIndex() : 0;
    const bool isLimited = start > 1 && isWord((*tokens)[start - 2], "limited");
    if (tokens ? tokens->size() - start <= label(isLimited) : entry.eof())
    {
        return;
    }

    const token alpha(entry);
    if (!alpha.isNumber() || !(alpha.number() >= 1))
    {
        failAt(
            entry, "Found " + quoted(alpha) +
                       " where 'taylorDamped' takes a factor of 1 or more, or "
                       "nothing.\n    It takes no coefficient of 'limited': "
                       "write 'taylorDamped' alone, which means 1.5.");
    }
    this->alpha_ = alpha.number();
}

} // namespace Foam::taylorGauss
