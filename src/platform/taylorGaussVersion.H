// SPDX-License-Identifier: GPL-3.0-or-later

#pragma once

namespace Foam::taylorGauss
{

constexpr const char* version = "1.2.0";

} // namespace Foam::taylorGauss
