#include "tex/characters.hpp"

#include <array>
#include <map>

#include "base/id.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace fewlines::tex {
namespace {

/// From words that are each a character and then its command. Of several commands, the first is the one that we write.
struct Names {
  explicit Names(std::string_view words) {
    for (std::string_view word : split(words, ' ')) {
      const char32_t character = take_character(word);
      characters.emplace(word, character);
      commands.emplace(character, word);
    }
  }
  char32_t character(std::string_view command) const {
    const auto found = characters.find(command);
    return found == characters.end() ? 0 : found->second;
  }

  std::map<std::string_view, char32_t> characters;
  std::map<char32_t, std::string_view> commands;
};

constexpr std::string_view math_words =
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi "
    "πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ℓell ΓGamma ΔDelta "
    "ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ∞infty ∅emptyset ∂partial ∇nabla ∀forall ∃exists "
    "¬neg ¬lnot ⊤top ⊥bot ℵaleph ℏhbar ℜRe ℑIm ℘wp ′prime ∠angle △triangle ♣clubsuit ♢diamondsuit ♡heartsuit "
    "♠spadesuit ♭flat ♯sharp √surd ⟨langle ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖Vert |vert |lvert |rvert "
    "{lbrace }rbrace ∑sum ∏prod ∫int ⋃bigcup ⋂bigcap ⋁bigvee ⋀bigwedge ⨁bigoplus …ldots …dots ⋯cdots ±pm ∓mp "
    "×times ÷div ⋅cdot ∘circ ∙bullet ∗ast ⋆star ∪cup ∩cap ∨vee ∨lor ∧wedge ∧land ∖setminus ⊕oplus ⊖ominus ⊗otimes "
    "⊙odot ⊎uplus ⊔sqcup ⊓sqcap ⋄diamond †dagger ‡ddagger ≤leq ≤le ≥geq ≥ge ≠neq ≠ne ≈approx ≡equiv ∼sim ≃simeq "
    "≅cong ∝propto ≺prec ≻succ ⪯preceq ⪰succeq ≪ll ≫gg ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq ⊇supseteq "
    "⊑sqsubseteq ⊢vdash ⊣dashv ⊨models ∣mid ∥parallel ⟂perp →to →rightarrow ←gets ←leftarrow ↔leftrightarrow "
    "⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ↑uparrow ↓downarrow ↗nearrow ↘searrow ↪hookrightarrow "
    "⟶longrightarrow ⟵longleftarrow ⟹Longrightarrow ⟹implies ⟺iff ⋈bowtie ⊒sqsupseteq ↖nwarrow ↙swarrow "
    "↕updownarrow ⊘oslash";

constexpr std::string_view text_words =
    "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar 'textquotesingle "
    "`textasciigrave \"textquotedbl _textunderscore __ {lbrace }rbrace {textbraceleft }textbraceright $$ $textdollar "
    "&& ## %% *textasteriskcentered ƒtextflorin ⁄textfractionsolidus ␣textvisiblespace ðdh ÐDH þth ÞTH đdj ĐDJ "
    "ŋng ŊNG ßss æae ÆAE œoe ŒOE øo ØO łl ŁL åaa ÅAA ıi ȷj «guillemotleft »guillemotright «guillemetleft "
    "»guillemetright „quotedblbase ‚quotesinglbase ‹guilsinglleft ›guilsinglright ‘textquoteleft ’textquoteright "
    "“textquotedblleft ”textquotedblright –textendash —textemdash ¡textexclamdown ¿textquestiondown §S "
    "§textsection ¶P ¶textparagraph †dag †textdagger ‡ddag ‡textdaggerdbl ©copyright ©textcopyright "
    "®textregistered ™texttrademark £pounds £textsterling €texteuro ¥textyen ¢textcent °textdegree •textbullet "
    "·textperiodcentered ×texttimes ÷textdiv ±textpm −textminus µtextmu ‰textperthousand №textnumero "
    "←textleftarrow →textrightarrow ↑textuparrow ↓textdownarrow";

constexpr std::string_view accent_words =
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030Ar \u030BH \u030Cv \u0323d \u0327c \u0328k";

constexpr std::array<FontRun, 10> runs{{
    {"pzd", 33, U"✁✂✃✄☎✆✇✈✉☛☞✌✍✎✏✐✑✒✓✔✕✖✗✘✙✚✛✜✝✞✟✠✡✢✣✤✥✦✧★☆✪"},
    {"pzd", 108, U"●❍■❏❐❑❒▲▼◆❖◗"},
    {"pzd", 172, U"①②③④⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿➀➁➂➃➄➅➆➇➈➉➊➋➌➍➎➏➐➑➒➓➔"},
    {"msa", 0, U"⊡⊞⊠□  ◇ ↻↺⇌⇋⊟⊩  ↠↞⇇⇉      ↣↢⇆⇄  ⇝"},
    {"msa", 38, U"≳       ≲"},
    {"msa", 64, U"⊏⊐▷◁⊵⊴   ▶◀"},
    {"msb", 65, U"𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ"},
    {"msb", 2, U"≰≱≮≯"},
    {"msb", 42, U"⊈⊉∦∤  ⊬ ⊭"},
    {"msb", 110, U"⋉⋊"},
}};

const Names& math_names() {
  static const Names names(math_words);
  return names;
}

}  // namespace

std::string_view command_for(char32_t character) {
  if (character < 0x80) return {};
  const auto found = math_names().commands.find(character);
  return found == math_names().commands.end() ? std::string_view() : found->second;
}

char32_t character_named(std::string_view command) { return math_names().character(command); }

char32_t text_character_named(std::string_view command) {
  static const Names names(text_words);
  return names.character(command);
}

char32_t mark_named(std::string_view command) {
  static const Names names(accent_words);
  return names.character(command);
}

std::span<const FontRun> font_runs() { return runs; }

char32_t character_in(std::string_view family, int slot) {
  for (const FontRun& run : runs) {
    const int index = slot - run.first_slot;
    if (run.family == family && index >= 0 && index < size_of(run.characters) && run.characters[index] != ' ')
      return run.characters[index];
  }
  return 0;
}

}  // namespace fewlines::tex
