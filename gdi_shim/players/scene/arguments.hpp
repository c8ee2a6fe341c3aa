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
            return static_cast<Type>(constant(kConstants<Type>));
        } else {
            return read(std::type_identity<Type>());
        }
    }

    /// Takes the next word if it is this one.
    bool skip(std::string_view word);
    /// PS_* constants joined by `|`.
    int penStyle();
    /// Valid until the next call's.
    DeviceContext::Points points();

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

    std::string_view word();
    int constant(std::span<const Constant> constants);
    [[noreturn]] void refuseCount(std::string_view problem) const;

    Lexer& lexer_;
    std::string_view form_;
    std::vector<WorldPoint> points_;
};

} // namespace ddisim
