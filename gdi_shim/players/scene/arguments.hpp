#pragma once

#include "players/scene/constants.hpp"
#include "players/scene/lexer.hpp"

namespace ddisim {

/// A fault in one word of a scene.
struct WordError : Error {
    WordError(std::string_view culprit, const std::string& cause) : Error(cause), word(culprit) {}
    std::string_view word;
};

/// Reads a call's arguments as the types that DeviceContext takes.
class Arguments {
public:
    explicit Arguments(Lexer& lexer) : lexer_(lexer) {}

    /// `form` names the arguments, for the message when their number is wrong.
    void begin(std::string_view form) { form_ = form; }
    [[nodiscard]] bool atEnd() const { return lexer_.peek().empty(); }
    /// Throws if any are left.
    void end();

    template <class Type>
    Type read() {
        if constexpr (std::is_enum_v<Type>) {
            return static_cast<Type>(
                flags(kConstants<Type>, std::is_same_v<Type, DeviceContext::Layout> ||
                                            std::is_same_v<Type, DeviceContext::TextAlign>));
        } else {
            return read(std::type_identity<Type>());
        }
    }

private:
    double read(std::type_identity<double> /*type*/);
    int read(std::type_identity<int> /*type*/);
    std::uint64_t read(std::type_identity<std::uint64_t> /*type*/);
    Color read(std::type_identity<Color> /*type*/);
    Pixel read(std::type_identity<Pixel> /*type*/) { return {read<int>(), read<int>()}; }
    WorldPoint read(std::type_identity<WorldPoint> /*type*/) {
        return {read<double>(), read<double>()};
    }
    WorldRect read(std::type_identity<WorldRect> /*type*/) {
        return {read<double>(), read<double>(), read<double>(), read<double>()};
    }
    Transform read(std::type_identity<Transform> /*type*/) {
        return {read<double>(), read<double>(), read<double>(),
                read<double>(), read<double>(), read<double>()};
    }

    calls::PenFlags read(std::type_identity<calls::PenFlags> /*type*/);
    calls::PenPaint read(std::type_identity<calls::PenPaint> /*type*/) {
        return {skip("BRUSH") ? std::nullopt : std::optional(read<Color>())};
    }
    template <int Default>
    calls::Optional<Default> read(std::type_identity<calls::Optional<Default>> /*type*/) {
        return {atEnd() ? Default : (Default < 0 ? read<int>() : constant(kFontConstants))};
    }
    std::string read(std::type_identity<std::string> /*type*/);
    calls::TypedPoint read(std::type_identity<calls::TypedPoint> /*type*/);

    /// All that are left. Only a pen's lengths may be none.
    template <class Item>
    std::vector<Item> read(std::type_identity<std::vector<Item>> /*type*/) {
        std::vector<Item> items;
        items.reserve(4);
        while (!atEnd() || (items.empty() && !std::is_same_v<Item, double>)) {
            if (items.size() == limits::kPathPoints) {
                throw Error("the call has more than the limit of 16 million points");
            }
            items.push_back(read<Item>());
        }
        return items;
    }

    /// Takes the next word if it is this one.
    bool skip(std::string_view word);
    std::string_view word();
    /// If they `combine`, several may be joined by `|`.
    int flags(std::span<const Constant> constants, bool combine);
    int constant(std::span<const Constant> constants);
    [[noreturn]] void refuseCount(std::string_view problem) const;

    Lexer& lexer_;
    std::string_view form_;
};

} // namespace ddisim
