// The RECT helpers and MulDiv, which need no DC. A null pointer gives FALSE.

#include <windows.h>

#include <algorithm>
#include <cstdint>

namespace {

/// It wraps, as on Windows.
LONG wrapped(std::int64_t value) {
    return static_cast<LONG>(value);
}

BOOL moveSides(LPRECT rect, std::int64_t left, std::int64_t top, std::int64_t right,
               std::int64_t bottom) {
    return rect != nullptr && SetRect(rect, wrapped(rect->left + left), wrapped(rect->top + top),
                                      wrapped(rect->right + right), wrapped(rect->bottom + bottom));
}

/// Stores a result, as all zeros if it is empty, and returns whether it holds anything.
BOOL storeUnlessEmpty(LPRECT rect, RECT result) {
    *rect = IsRectEmpty(&result) ? RECT{} : result;
    return !IsRectEmpty(rect);
}

} // namespace

BOOL SetRect(LPRECT rect, int left, int top, int right, int bottom) {
    if (rect != nullptr) {
        *rect = {left, top, right, bottom};
    }
    return rect != nullptr;
}

BOOL SetRectEmpty(LPRECT rect) {
    return SetRect(rect, 0, 0, 0, 0);
}

BOOL CopyRect(LPRECT rect, const RECT* source) {
    return source != nullptr &&
           SetRect(rect, source->left, source->top, source->right, source->bottom);
}

BOOL InflateRect(LPRECT rect, int dx, int dy) {
    return moveSides(rect, -std::int64_t{dx}, -std::int64_t{dy}, dx, dy);
}

BOOL OffsetRect(LPRECT rect, int dx, int dy) {
    return moveSides(rect, dx, dy, dx, dy);
}

BOOL IsRectEmpty(const RECT* rect) {
    return rect == nullptr || rect->left >= rect->right || rect->top >= rect->bottom;
}

BOOL EqualRect(const RECT* a, const RECT* b) {
    return a != nullptr && b != nullptr && memcmp(a, b, sizeof(RECT)) == 0;
}

BOOL PtInRect(const RECT* rect, POINT point) {
    return rect != nullptr && point.x >= rect->left && point.x < rect->right &&
           point.y >= rect->top && point.y < rect->bottom;
}

BOOL IntersectRect(LPRECT rect, const RECT* a, const RECT* b) {
    return rect != nullptr && a != nullptr && b != nullptr &&
           storeUnlessEmpty(rect, {std::max(a->left, b->left), std::max(a->top, b->top),
                                   std::min(a->right, b->right), std::min(a->bottom, b->bottom)});
}

BOOL UnionRect(LPRECT rect, const RECT* a, const RECT* b) {
    if (rect == nullptr || a == nullptr || b == nullptr) {
        return FALSE;
    }
    if (IsRectEmpty(a) || IsRectEmpty(b)) {
        return storeUnlessEmpty(rect, IsRectEmpty(a) ? *b : *a);
    }
    return SetRect(rect, std::min(a->left, b->left), std::min(a->top, b->top),
                   std::max(a->right, b->right), std::max(a->bottom, b->bottom));
}

// Only a cut that leaves a rectangle is made.
BOOL SubtractRect(LPRECT rect, const RECT* a, const RECT* b) {
    if (rect == nullptr || a == nullptr || b == nullptr) {
        return FALSE;
    }
    RECT rest = *a;
    const auto trim = [](LONG& low, LONG& high, LONG cutLow, LONG cutHigh) {
        if (cutLow == low) {
            low = cutHigh;
        } else if (cutHigh == high) {
            high = cutLow;
        }
    };
    if (RECT cut{}; IntersectRect(&cut, a, b)) {
        if (cut.top == rest.top && cut.bottom == rest.bottom) {
            trim(rest.left, rest.right, cut.left, cut.right);
        } else if (cut.left == rest.left && cut.right == rest.right) {
            trim(rest.top, rest.bottom, cut.top, cut.bottom);
        }
    }
    return storeUnlessEmpty(rect, rest);
}

// Halves go away from zero. Overflow, or a denominator of 0, gives -1.
int MulDiv(int number, int numerator, int denominator) {
    if (denominator == 0) {
        return -1;
    }
    const std::int64_t product = std::int64_t{number} * numerator;
    const std::int64_t divisor = std::abs(std::int64_t{denominator});
    const std::int64_t size = (std::abs(product) + divisor / 2) / divisor;
    return size > MAXLONG ? -1 : wrapped((product < 0) == (denominator < 0) ? size : -size);
}
