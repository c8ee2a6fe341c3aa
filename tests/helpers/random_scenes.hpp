// Seeded scenes of whole-number calls, of the kinds whose rules on Windows are known.
#pragma once

#include "reference/dc/dc.hpp"

#include <random>
#include <string>

namespace reference::testing {

/// The same numbers for a seed with any standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    std::uint32_t bits() { return static_cast<std::uint32_t>(engine_()); }
    int between(int low, int high) {
        return low + static_cast<int>(bits() % static_cast<unsigned>(high - low + 1));
    }
    bool oneIn(int count) { return between(1, count) == 1; }
    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return values.begin()[bits() % values.size()];
    }

private:
    std::mt19937 engine_;
};

/// How many seeds a comparison tries: DDISIM_REFERENCE_SEEDS, or else a few hundred.
unsigned seedsToTry();

/// One scene. Each public function makes a kind of drawing, and gives its text.
class RandomScene : Dice {
public:
    static constexpr int kSide = 64; ///< of the surface that the drawings are aimed at

    using Dice::Dice;

    std::string lines();
    std::string halfPixels();
    std::string shapes();
    std::string insideFrames();
    std::string nullPens();
    std::string positions();
    std::string paths();
    std::string widenedPaths();
    std::string flatNibs();
    std::string longCubics();
    std::string clips();

private:
    using Point = windows::Point;

    void add(const std::string& call, const std::vector<int>& numbers = {});
    const windows::Mapping& mapping() const { return dc_.mapping(); }

    void addMapMode();
    void addWorldTransform(bool mayTurn);
    void addMapping(bool mayTurn = true);
    void addModes();
    void addThinPen();
    void addWidePen(bool mayDash);
    /// True if it is wide.
    bool addPen(bool mayDash = true);
    void addBrush();

    int logicalWidth(int leastPixels, int mostPixels);
    Point point();
    std::vector<int> points(int count);
    std::vector<int> box();
    std::vector<int> boxAndRadials();
    void addShape(const std::string& name, std::vector<int> numbers);
    void addAnyShape();
    void addArcFromPosition(bool mayBeArcTo);
    void addPolyDraw();
    void addLineFromPosition();
    void addFigures(int count);

    std::string text_;
    bool lastFailed_ = false;
    /// For scenes with an arc's end: it is not known whether the way back to logical units rounds
    /// the offset as the way there does.
    bool wholeOffsets_ = false;
    /// Has played the scene so far, so it knows where a logical point lands.
    windows::Dc dc_{Bitmap::white(1, 1)};
};

} // namespace reference::testing
