// What the rules for Mermaid leave behind.
#pragma once

namespace fewlines::mermaid {

enum class Part {
  // Statements
  front_matter,
  directive,
  direction,
  description,
  style,
  class_definition,
  class_use,
  link_style,
  interaction,
  subgraph,
  close,
  links,  ///< a node alone, or several with links between them
  declaration,
  member,
  annotation,
  note,
  divider,
  name_space,
  no_effect,

  // Their parts
  kind,
  way,
  name,
  text,
  style_class,
  css,
  open,
  shape_start,
  shape_end,
  key,
  value,
  link_name,
  link_start,
  link_end,
  tail,
  line,
  head,
  tail_text,
  head_text,
  generic,
  side,
  type,
  keys,
  comment,
};

}  // namespace fewlines::mermaid
