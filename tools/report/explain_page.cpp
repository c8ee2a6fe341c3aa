// A Story as the data that assets/explain.js shows.
#include "assets.hpp"
#include "report/html.hpp"
#include "report/story.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace ddisim::explain {
namespace {

using Json = nlohmann::json;

/// Numbers things in the order in which they are first met.
class Numbering {
public:
    int operator()(const std::string& item) {
        const auto [found, isNew] = numbers_.try_emplace(item, items.size());
        if (isNew) {
            items.push_back(item);
        }
        return found->second;
    }

    std::vector<std::string> items;

private:
    std::map<std::string, int> numbers_;
};

/// Four numbers for each. A corner is given from the one before, which keeps the numbers short.
template <class Items, class Fields>
std::vector<int> packed(const Items& items, Fields&& fieldsOf) {
    std::vector<int> numbers;
    Pixel last;
    for (const auto& item : items) {
        const auto [corner, width, fourth] = fieldsOf(item);
        numbers.insert(numbers.end(), {corner.x - last.x, corner.y - last.y, width, fourth});
        last = corner;
    }
    return numbers;
}

Json jsonOf(const CallRecord& call, Numbering& colors) {
    constexpr std::array kTitles{"The rungs tried", "What the driver was given, and asked for",
                                 "CLIPLINEs, with their style state", "Runs", "Bus accesses"};
    Json json{{"place", call.place},       {"name", call.name()},     {"text", call.text},
              {"summary", call.summary()}, {"drew", call.drew},       {"points", call.points},
              {"path", call.path},         {"outline", call.outline}, {"clip", call.clip}};
    json["changes"] = packed(call.changes, [&](const Change& change) {
        return std::tuple(change.start, change.length,
                          colors(fmt::format("#{:06x}", change.color.toHex())));
    });
    for (const std::vector<Patch>& layer : call.layers) {
        json["layers"].push_back(packed(layer, [](const Patch& patch) {
            return std::tuple(patch.corner, patch.size.width, patch.size.height);
        }));
    }
    for (std::size_t kind = 0; kind < call.logs.size(); ++kind) {
        if (const Log& log = call.logs.at(kind); !log.lines.empty()) {
            json["logs"].push_back(
                {{"title", kTitles.at(kind)}, {"lines", log.lines}, {"more", log.more}});
        }
    }
    return json;
}

/// So that nothing in it can end its element.
std::string asScriptData(const Json& json) {
    std::string safe;
    for (const char c : json.dump(-1, ' ', false, Json::error_handler_t::replace)) {
        safe += c == '<' ? std::string_view("\\u003c") : std::string_view(&c, 1);
    }
    return safe;
}

} // namespace

std::string pageOf(const Story& story, Overlays shown) {
    const std::string unrecorded =
        story.unrecordedCalls == 0
            ? ""
            : fmt::format("The last {} call(s) are left out, to keep this page small, though the "
                          "finished picture shows their work. --pixel X,Y covers every call.",
                          story.unrecordedCalls);
    Json json{{"name", story.name},
              {"width", story.last.size().width},
              {"height", story.last.size().height},
              {"aspect", 1.0 * story.pixelShape.height / story.pixelShape.width},
              {"first", html::dataUrlOfPng(story.first.png())},
              {"last", html::dataUrlOfPng(story.last.png())},
              {"changedBit", 1 << Changed},
              {"drewBit", 1 << Drew},
              {"untouched", kUntouched},
              {"unrecorded", unrecorded},
              {"calls", Json::array()}};
    for (std::size_t i = 0; i < kOverlays.size(); ++i) {
        const auto& [name, title, color, dashes, key] = kOverlays.at(i);
        if (static_cast<Overlay>(i) != Overlay::Bytes || story.byteShape) {
            json["overlays"].push_back({{"id", name},
                                        {"name", title},
                                        {"colour", color},
                                        {"dashes", dashes},
                                        {"key", key},
                                        {"on", shown.test(i)}});
        }
    }
    if (story.byteShape) {
        json["byte"] = {story.byteShape->width, story.byteShape->height};
    }
    Numbering colors;
    for (const CallRecord& call : story.calls) {
        json["calls"].push_back(jsonOf(call, colors));
    }
    json["colours"] = colors.items;
    Numbering sentences;
    for (unsigned facts = 0; facts < 1U << Facts().size(); ++facts) {
        json["sentenceOf"].push_back(sentences(sentenceFor(facts, story.sharedColors)));
    }
    json["sentences"] = sentences.items;

    std::string body = unrecorded.empty() ? "" : html::element("p", unrecorded);
    for (const std::string& note : story.notes) {
        body += html::element("p", note);
    }
    for (const std::string& warning : story.warnings) {
        body += html::element("p", "Warning: " + warning);
    }
    body += fmt::format("{}<script type=\"application/json\" id=\"story\">{}</script>\n",
                        assets::kExplainHtml, asScriptData(json));
    const html::Verdict verdict{
        html::Verdict::Plain,
        fmt::format("{} call(s), {}.", story.calls.size() + story.unrecordedCalls, story.setting)};
    return html::page(story.name, "ddisim explain", verdict, body, assets::kExplainJs);
}

} // namespace ddisim::explain
