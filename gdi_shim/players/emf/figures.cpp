#include "players/emf/figures.hpp"

namespace ddisim::emf {
namespace {

using Dc = DeviceContext;
using Points = std::vector<WorldPoint>;

/// The records that hold lists of points come with 32-bit or 16-bit coordinates.
class PointLists {
public:
    PointLists(ByteReader& record, bool narrow) : record_(record), narrow_(narrow) {
        record_.rect(); // Its bounds.
    }

    Points one() { return points(record_.u32()); }

    std::vector<Points> many() {
        const std::uint32_t lists = record_.u32();
        const std::uint32_t total = record_.u32();
        record_.expect(lists, 4, "lists of points");
        ByteReader counts(record_.take(std::uint64_t{lists} * 4));
        record_.expect(total, pointSize(), "points");
        std::vector<Points> all;
        std::uint64_t sum = 0;
        while (counts.left() != 0) {
            sum += all.emplace_back(points(counts.u32())).size();
        }
        if (sum > total) {
            throw Error(
                fmt::format("its lists have {} points, but it claims {} in all", sum, total));
        }
        return all;
    }

private:
    [[nodiscard]] std::size_t pointSize() const { return narrow_ ? 4 : 8; }

    Points points(std::uint32_t count) {
        return record_.list(count, pointSize(), "points",
                            [&] { return narrow_ ? record_.point16() : record_.point(); });
    }

    ByteReader& record_;
    bool narrow_;
};

void polyDraw(Dc& dc, Dc::Points points, ByteReader& record) {
    const std::string_view types = record.take(points.size());
    dc.polyDraw(points, std::vector<std::uint8_t>(types.begin(), types.end()));
}

void playPointLists(RecordType type, bool narrow, ByteReader& record, Dc& dc) {
    PointLists lists(record, narrow);
    switch (type) {
    case RecordType::PolyBezier:
        return dc.polyBezier(lists.one());
    case RecordType::Polygon:
        return dc.polygon(lists.one());
    case RecordType::Polyline:
        return dc.polyline(lists.one());
    case RecordType::PolyBezierTo:
        return dc.polyBezierTo(lists.one());
    case RecordType::PolylineTo:
        return dc.polylineTo(lists.one());
    case RecordType::PolyPolygon:
        return dc.polyPolygon(lists.many());
    case RecordType::PolyPolyline:
        return dc.polyPolyline(lists.many());
    default:
        return polyDraw(dc, lists.one(), record);
    }
}

void playArc(void (Dc::*method)(const WorldRect&, WorldPoint, WorldPoint), ByteReader& record,
             Dc& dc) {
    const WorldRect box = record.rect();
    const WorldPoint start = record.point();
    (dc.*method)(box, start, record.point());
}

bool playShape(RecordType type, ByteReader& record, Dc& dc) {
    switch (type) {
    case RecordType::MoveTo:
        dc.moveTo(record.point());
        break;
    case RecordType::LineTo:
        dc.lineTo(record.point());
        break;
    case RecordType::Rectangle:
        dc.rectangle(record.rect());
        break;
    case RecordType::Ellipse:
        dc.ellipse(record.rect());
        break;
    case RecordType::RoundRect: {
        const WorldRect box = record.rect();
        const WorldPoint corner = record.point();
        dc.roundRect(box, corner.x, corner.y);
        break;
    }
    case RecordType::AngleArc: {
        const WorldPoint centre = record.point();
        const std::array<double, 3> numbers{1.0 * record.u32(), record.real(), record.real()};
        dc.angleArc(centre, numbers[0], numbers[1], numbers[2]);
        break;
    }
    case RecordType::Arc:
        playArc(&Dc::arc, record, dc);
        break;
    case RecordType::ArcTo:
        playArc(&Dc::arcTo, record, dc);
        break;
    case RecordType::Chord:
        playArc(&Dc::chord, record, dc);
        break;
    case RecordType::Pie:
        playArc(&Dc::pie, record, dc);
        break;
    default:
        return false;
    }
    return true;
}

} // namespace

bool playFigure(RecordType type, ByteReader& record, Dc& dc) {
    if (type == RecordType::PolyDraw || type == RecordType::PolyDraw16) {
        playPointLists(RecordType::PolyDraw, type == RecordType::PolyDraw16, record, dc);
    } else if (type >= RecordType::PolyBezier && type <= RecordType::PolyPolygon) {
        playPointLists(type, false, record, dc);
    } else if (type >= RecordType::PolyBezier16 && type <= RecordType::PolyPolygon16) {
        // They are numbered in the same order.
        constexpr int kApart =
            static_cast<int>(RecordType::PolyBezier16) - static_cast<int>(RecordType::PolyBezier);
        playPointLists(static_cast<RecordType>(static_cast<int>(type) - kApart), true, record, dc);
    } else {
        return playShape(type, record, dc);
    }
    return true;
}

} // namespace ddisim::emf
