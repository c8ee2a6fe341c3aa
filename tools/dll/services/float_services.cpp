// FLOATOBJ. On x64 it is a float and its functions are macros. On x86 they are imports.

#include "dll/services/service.hpp"

#include <algorithm>
#include <cmath>

namespace ddisim::dll {
namespace {

/// The x86 form, whose value is mantissa * 2^(exponent - 32). So 1 is {0x40000000, 2}.
struct SoftFloat {
    LONG mantissa;
    LONG exponent;

    static SoftFloat of(double value) {
        if (value == 0 || !std::isfinite(value)) {
            return {0, 0};
        }
        int exponent = 0;
        const double fraction = std::frexp(value, &exponent);
        return {static_cast<LONG>(std::ldexp(fraction, 31)), exponent + 1};
    }
};

double numberIn(const SoftFloat* number) {
    return std::ldexp(number->mantissa, std::clamp(number->exponent, -900, 900) - 32);
}
double numberIn(FLOAT number) {
    return number;
}
double numberIn(LONG number) {
    return number;
}

struct Replace {
    double operator()(double /*old*/, double value) const { return value; }
};

template <class Operation, class Operand>
void updateFloat(SoftFloat* target, Operand operand) {
    *target = SoftFloat::of(Operation()(numberIn(target), numberIn(operand)));
}

template <class Comparison, class Operand>
BOOL compareFloats(SoftFloat* left, Operand right) {
    return toBool(Comparison()(numberIn(left), numberIn(right)));
}

void negateFloat(SoftFloat* target) {
    *target = SoftFloat::of(-numberIn(target));
}

LONG longOfFloat(SoftFloat* number) {
    return static_cast<LONG>(std::clamp<double>(numberIn(number), -MAXLONG - 1, MAXLONG));
}

LONG bitsOfFloat(SoftFloat* number) {
    constexpr double kLargest = std::numeric_limits<FLOAT>::max();
    return std::bit_cast<LONG>(
        static_cast<FLOAT>(std::clamp(numberIn(number), -kLargest, kLargest)));
}

ULONG floatTransform(Frame& frame, XFORMOBJ* transform, Pointer to) {
    if (frame.wordSize() == 8) {
        return XFORMOBJ_iGetFloatObjXform(transform, frame.array<FLOATOBJ_XFORM>(to, 1));
    }
    FLOATOBJ_XFORM matrix{};
    const ULONG complexity = XFORMOBJ_iGetFloatObjXform(transform, &matrix);
    if (auto* elements = frame.array<SoftFloat>(to, 6)) {
        std::ranges::transform(std::bit_cast<std::array<FLOAT, 6>>(matrix), elements,
                               SoftFloat::of);
    }
    return complexity;
}

#define DDISIM_ARITHMETIC(name, Operation)                                                         \
    service("FLOATOBJ_" name, updateFloat<Operation, SoftFloat*>),                                 \
        service("FLOATOBJ_" name "Float", updateFloat<Operation, FLOAT>),                          \
        service("FLOATOBJ_" name "Long", updateFloat<Operation, LONG>)
#define DDISIM_COMPARISON(name, Comparison)                                                        \
    service("FLOATOBJ_" name, compareFloats<Comparison, SoftFloat*>),                              \
        service("FLOATOBJ_" name "Long", compareFloats<Comparison, LONG>)

const std::vector<Service> kFloatServices{
    service("FLOATOBJ_SetFloat", updateFloat<Replace, FLOAT>),
    service("FLOATOBJ_SetLong", updateFloat<Replace, LONG>),
    DDISIM_ARITHMETIC("Add", std::plus<>),
    DDISIM_ARITHMETIC("Sub", std::minus<>),
    DDISIM_ARITHMETIC("Mul", std::multiplies<>),
    DDISIM_ARITHMETIC("Div", std::divides<>),
    DDISIM_COMPARISON("Equal", std::equal_to<>),
    DDISIM_COMPARISON("LessThan", std::less<>),
    DDISIM_COMPARISON("GreaterThan", std::greater<>),
    service("FLOATOBJ_Neg", negateFloat),
    service("FLOATOBJ_GetLong", longOfFloat),
    service("FLOATOBJ_GetFloat", bitsOfFloat),
    service("XFORMOBJ_iGetFloatObjXform", floatTransform, {1}),
};

} // namespace

std::span<const Service> floatServices() {
    return kFloatServices;
}

} // namespace ddisim::dll
